#pragma once

#include "tests/support/checks.h"
#include "ui/sheet/sheet.h"

#include <QTemporaryDir>

namespace sheetsmith::test {

/// The sample world with one sheet on the screen, and the user's hands on it.
class SheetBench
{
public:
    SheetBench();
    /// An empty world of another system.
    explicit SheetBench(const Package& system);
    ~SheetBench();
    Q_DISABLE_COPY_MOVE(SheetBench)

    World& world() const { return *m_world; }
    ui::Sheet& sheet() const { return *m_sheet; }

    void open(const QString& uuid);
    /// Imports a document as it is, valid or not, and opens it. Its `_id` is added here.
    void openImported(const QString& kind, Json document);
    /// What the world holds at a path of the open document.
    Json stored(const QString& path) const;

    /// The visible widget of that name in the sheet, or null.
    template <typename Widget = QWidget>
    Widget* find(const QString& name) const
    {
        return qobject_cast<Widget*>(visible(name));
    }
    /// Shows a field, and returns its input.
    template <typename Widget = QWidget>
    Widget* reveal(const QString& path) const
    {
        m_sheet->revealField(parsePath(path));
        settle();
        return find<Widget>(path);
    }
    /// Replaces the text of a field, and presses Enter.
    void enter(const QString& path, const QString& text) const;
    void click(const QString& name) const;
    /// The error or note beside a field.
    QString remark(const QString& path) const;
    /// Opens a field's menu and clicks a command.
    void command(const QString& path, const QString& text) const;

    static void clickInMenu(const QString& text);
    /// Types into the dialog that is open, and presses Enter.
    static void answer(const QString& text);
    static void settle();

private:
    QWidget* visible(const QString& name) const;

    QTemporaryDir m_folder;
    std::unique_ptr<World> m_world;
    std::unique_ptr<ui::Sheet> m_sheet;
};

inline const QString maren = "Actor.marenTallow00000";

} // namespace sheetsmith::test
