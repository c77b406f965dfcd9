#pragma once

#include "model/design/draft.h"
#include "model/package/sheet_layout.h"

#include <QCoreApplication>

namespace sheetsmith::ui {

/// Changes the draft's sheet file of one subtype. Paths count from `system`. What is refused calls fail().
class SheetFile
{
    Q_DECLARE_TR_FUNCTIONS(SheetFile)

public:
    /// `merged` is the subtype's layout from all packages. Texts are written in `language`.
    SheetFile(Draft& draft, const QString& modelFile, SheetLayout merged, QString language);

    static QString fileOf(const QString& modelFile);

    /// A tab goes by its label's key, which this returns.
    QString addTab(const QString& name);
    QString renameTab(const QString& tab, const QString& name);
    /// In front of the tab `before`, or to the end.
    void moveTab(const QString& tab, const QString& before);
    void removeTab(const QString& tab);

    /// Shows the field on a tab, in front of `before` or at its end. Without a tab, the sheet finds it a place.
    void place(const Path& field, const QString& tab, const Path& before = {});
    /// Gives fields of one group this order.
    void order(const QList<Path>& fields);
    void setHidden(const Path& field, bool hidden);

    /// Adds a choice where `old` is empty, and removes one where `value` is.
    void setChoice(const Path& field, const QString& old, const QString& value, const QString& label);

private:
    QList<SheetLayout::Tab>::iterator ownTab(const QString& tab);
    QString newTextKey(const QString& group, const QString& name) const;
    QString labelKey(const QString& key, const QString& group, const QString& name, const QString& text);
    void dropText(const QString& key);
    void store();

    Draft& m_draft;
    QString m_file;
    QString m_prefix;
    QString m_language;
    SheetLayout m_merged;
    SheetLayout m_own;
};

} // namespace sheetsmith::ui
