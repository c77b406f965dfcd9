#pragma once

#include "tests/support/checks.h"
#include "ui/sheet/sheet.h"
#include "ui/window/main_window.h"

#include <QAbstractItemView>
#include <QTemporaryDir>
#include <QTimer>

namespace sheetsmith::test {

/// Plays the user at modal dialogs and pop-up menus. One that was not expected fails the test, and is closed.
class DialogAnswers : public QObject
{
public:
    DialogAnswers();
    ~DialogAnswers() override;

    /// `name` is the dialog's object name or class. They are expected in the order given.
    void expect(const QString& name, const std::function<void(QWidget*)>& answer);
    /// Types a path into a file dialog.
    void expectFileDialog(const QString& path);
    /// Closes a message box, and keeps its text.
    void expectMessage(QString* text);
    bool allAnswered() const { return m_expected.isEmpty(); }

private:
    void look();

    QList<std::pair<QString, std::function<void(QWidget*)>>> m_expected;
    QTimer m_timer;
};

/// Replaces a line's text by typing.
void typeInto(QWidget* line, const QString& text);
/// The first row at any depth with this text.
QModelIndex rowNamed(const QAbstractItemView* view, const QString& text);
void clickRow(QAbstractItemView* view, const QString& text, Qt::KeyboardModifiers modifiers = {});
QStringList rowTexts(const QAbstractItemModel* model, const QModelIndex& parent = {}, int column = 0);

/// The real window, with settings and a worlds folder of its own, driven by keys and mouse.
class WindowDriver
{
public:
    WindowDriver();
    ~WindowDriver();

    /// Closes the window, and starts another as the program does.
    void restart();
    void openSample();

    ui::MainWindow& window() const { return *m_window; }
    World& world() const { return *m_window->world(); }
    QString path(const QString& name) const { return m_folder.filePath(name); }

    template <typename Widget = QWidget>
    Widget* find(const QString& name) const
    {
        return m_window->findChild<Widget*>(name);
    }
    QAbstractItemView* list() const { return find<QAbstractItemView>("documents"); }
    QAbstractItemView* library() const { return find<QAbstractItemView>("library"); }
    QStringList listed() const { return rowTexts(list()->model()); }
    QStringList tabs() const;
    /// The one in view; null if there is none.
    ui::Sheet* sheet() const;
    QString status() const;

    void activate() const;
    void press(const QKeySequence& keys) const;
    void click(const QString& name) const;
    /// Clicks through the menus: object names or texts, the menu bar's first.
    void chooseFromMenu(const QStringList& trail) const;
    /// Types into the search box, and opens the best hit with Enter.
    void searchAndOpen(const QString& words) const;
    /// Finds the field with the sheet's filter. Null if it does not come into view.
    QWidget* field(const QString& path) const;

    DialogAnswers dialogs;

private:
    QTemporaryDir m_folder;
    std::unique_ptr<ui::MainWindow> m_window;
};

} // namespace sheetsmith::test
