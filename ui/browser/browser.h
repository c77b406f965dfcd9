#pragma once

#include "ui/browser/document_list.h"
#include "ui/browser/library_view.h"

class QBoxLayout;
class QLabel;
class QLineEdit;

namespace sheetsmith::ui {

/// The window's two left columns, and what ties them: the search box and the library choose what the list shows.
/// Whoever makes it puts both columns into a parent.
class Browser : public QObject
{
    Q_OBJECT

public:
    Browser(const World& world, QObject* parent);

    QWidget* libraryColumn() const { return m_libraryColumn; }
    QWidget* listColumn() const { return m_listColumn; }
    /// The rows above the list and below the library, which take buttons.
    QBoxLayout* listBar() const { return m_listBar; }
    QBoxLayout* libraryBar() const { return m_libraryBar; }

    LibraryModel* libraryModel() const { return m_model; }
    LibraryView* library() const { return m_library; }
    DocumentList* list() const { return m_list; }

    /// Fills the list for the first time: with the scope of that Scope::key(), or else with everything.
    void start(const QString& scopeKey);
    void focusSearch();
    /// Selects these documents, going to where they are if the list lacks them. A folder becomes the scope.
    void reveal(const QList<Uuid>& uuids);

    /// What is searched for; empty while the library chooses the rows.
    QString words() const;
    /// Goes to the scope of that Scope::key(), or searches for the words. False if there is no such scope.
    bool go(const QString& scopeKey, const QString& words);
    /// A list that something else stands in for is hidden, and is not kept up to date.
    void setListShown(bool shown);

signals:
    /// The scope or the words may be others.
    void sourceChosen();
    void revealed(const QList<sheetsmith::Uuid>& uuids);
    /// The keyboard wants to go from the search box to the hits, while the list is hidden.
    void hitsEntered();
    void message(const QString& text);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void buildLibraryColumn();
    void buildListColumn();
    void selectInList(const QList<Uuid>& uuids);
    void leaveSearch();
    void reloadList();

    const World& m_world;
    /// First, so that it hears of a change before the library has it filled again.
    DocumentList* m_list;
    LibraryModel* m_model;
    LibraryView* m_library;
    QLineEdit* m_search;
    QLabel* m_title;
    QWidget* m_libraryColumn;
    QWidget* m_listColumn;
    QBoxLayout* m_libraryBar;
    QBoxLayout* m_listBar;
    QTimer m_searchDelay;
    bool m_fillsList = true;
};

} // namespace sheetsmith::ui
