#pragma once

#include "tests/ui/window/window_driver.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QPushButton>

namespace sheetsmith::test {

inline void clickDialogAction(QWidget* dialog)
{
    QTest::mouseClick(dialog->findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok), Qt::LeftButton);
}

/// "Axe: 30 > 33" for each row of the preview in a dialog.
inline QStringList previewedChanges(const QWidget* dialog)
{
    const QAbstractItemModel* model = dialog->findChild<QAbstractItemView*>("planChanges")->model();
    QStringList rows;
    for (int row = 0; row < model->rowCount(); ++row) {
        const auto text = [&](int column) { return model->index(row, column).data().toString(); };
        rows.append(QString("%1: %2 > %3").arg(text(0), text(2), text(3)));
    }
    return rows;
}

/// Goes through a field's ± button in the sheet of several documents. `operation` is typed into the drop-down.
inline void calculateInBulk(WindowDriver& app, const QString& path, const QString& operation, const QString& operand)
{
    app.press(Qt::CTRL | Qt::SHIFT | Qt::Key_F);
    typeInto(app.find("bulkFilter"), path);
    const auto button = [&] {
        const QWidget* found = app.find("foundFields");
        return found ? found->findChild<QWidget*>("calculate:" + path) : nullptr;
    };
    QTRY_VERIFY_WITH_TIMEOUT(button() && button()->isVisible() && button()->isEnabled(), 60000);
    app.dialogs.expect("calculationDialog", [=](QWidget* dialog) {
        QTest::keyClicks(dialog->findChild<QComboBox*>("operation"), operation);
        typeInto(dialog->findChild<QWidget*>("operand"), operand);
        clickDialogAction(dialog);
    });
    QTest::mouseClick(button(), Qt::LeftButton);
    QTRY_VERIFY(app.dialogs.allAnswered());
}

/// Returns what the preview showed.
inline QStringList previewAndApplyInBulk(WindowDriver& app)
{
    QStringList shown;
    app.dialogs.expect("planDialog", [&shown](QWidget* dialog) {
        shown = previewedChanges(dialog);
        clickDialogAction(dialog);
    });
    app.click("bulkPreview");
    return shown;
}

} // namespace sheetsmith::test
