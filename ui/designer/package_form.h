#pragma once

#include "model/package/package.h"
#include "ui/dialogs/form_dialog.h"

#include <QCoreApplication>

#include <functional>

namespace sheetsmith::ui {

/// A package's title, version and folder; for one without an id yet, that too.
class PackageForm : public FormDialog
{
    Q_DECLARE_TR_FUNCTIONS(PackageForm)

public:
    /// `take` gets the package as it was entered, and may refuse it.
    PackageForm(QWidget* parent, const QString& title, const QString& action, const QString& explanation,
                Package package, std::function<Status(const Package&)> take);

    void accept() override;

private:
    Package m_package;
    std::function<Status(const Package&)> m_take;
    QLineEdit* m_title;
    QLineEdit* m_id;
    QLineEdit* m_version;
    QLineEdit* m_folder;
};

} // namespace sheetsmith::ui
