#pragma once

#include "ui/sheet/sheet.h"
#include "ui/window/trail.h"

class QStackedWidget;
class QTabBar;

namespace sheetsmith::ui {

class Actions;
class BulkSheet;

/// The open sheets. A sheet is built when its tab is first shown. One tab may be a preview: the next preview takes
/// its place, unless it has been edited or opened for good.
class SheetTabs : public QWidget
{
    Q_OBJECT

public:
    enum class Stay { Preview, Open };

    SheetTabs(World& world, const Actions& actions, QWidget* parent = nullptr);
    ~SheetTabs() override;

    /// Null if there is no such document.
    Sheet* open(const Uuid& uuid, Stay stay = Stay::Open);
    /// Shows one sheet for all of them, in the one tab that there is for that.
    void openSeveral(const QList<Uuid>& uuids);
    /// Closes that tab, unless it has changes that are not applied yet.
    void dismissSeveral();
    /// Drops the last of those changes. False if none is in view.
    bool takeBackUnapplied();
    bool isEmpty() const;
    /// Null unless the sheet of one document is in view.
    Sheet* currentSheet() const;
    QList<Uuid> documents() const;
    void restore(const QList<Uuid>& documents, const Uuid& current);
    void commitPending();
    /// Asks before typing that could not be stored is lost. False if the user wants to go on editing.
    bool mayCloseAll();
    void focusSheet();

signals:
    void aboutToOpen();
    void currentChanged();
    void message(const QString& text);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    /// One for each tab.
    QList<Uuid> keys() const;
    bool showsSeveral() const;
    void connectActions();
    int insertTab(int index, const Entry& entry);
    void labelTab(int index, const Entry& entry);
    bool mayClose(Sheet& sheet);
    void closeTab(int index);
    void setPreview(const Uuid& uuid);
    void showCurrent();
    void follow(const ChangeSet& changes);
    void updateActions();

    World& m_world;
    const Actions& m_actions;
    QTabBar* m_bar;
    QStackedWidget* m_stack;
    QHash<Uuid, Sheet*> m_sheets;
    BulkSheet* m_several = nullptr;
    Uuid m_preview;
    Trail m_trail;
};

} // namespace sheetsmith::ui
