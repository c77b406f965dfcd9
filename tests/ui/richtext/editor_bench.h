#pragma once

#include "tests/ui/sheet/sheet_bench.h"
#include "ui/richtext/rich_edit.h"

namespace sheetsmith::test {

inline const QString biography = "system.biography";

/// A sheet whose biography holds the given HTML and has the focus.
class EditorBench : public SheetBench
{
public:
    explicit EditorBench(const QString& html);

    ui::RichEdit* edit() const { return find<ui::RichEdit>(biography); }
    /// Commits, and gives what the world holds.
    QString saved() const;

    /// Selects the first place with this text.
    void select(const QString& text) const;
    void placeAfter(const QString& text) const;
    /// The middle of the first character of this text, in the viewport.
    QPoint pointOn(const QString& text) const;
    /// Right-clicks there, and clicks a command.
    void chooseOn(const QString& text, const QString& command) const;
    /// Opens the menu of a toolbar button, and clicks a command.
    void chooseUnder(const QString& button, const QString& command) const;

    /// These go to the widget that has the focus.
    static void type(const QString& text);
    static void press(const QKeySequence& keys);

private:
    void reactivate() const;
};

inline const QString objectMark(QChar::ObjectReplacementCharacter);

} // namespace sheetsmith::test
