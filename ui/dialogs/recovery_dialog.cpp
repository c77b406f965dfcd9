#include "ui/dialogs/recovery_dialog.h"

#include "model/store/trouble.h"
#include "model/world/recovery.h"
#include "ui/dialogs/job.h"
#include "ui/dialogs/login_dialog.h"
#include "ui/dialogs/messages.h"

#include <QDir>
#include <QLocale>
#include <QMessageBox>
#include <QPushButton>

namespace sheetsmith::ui {
namespace {

class RecoveryDialog
{
    Q_DECLARE_TR_FUNCTIONS(RecoveryDialog)

public:
    static bool run(QWidget* parent, const QString& path, const std::function<bool()>& letGo)
    {
        std::optional<Backup> found;
        runJob(parent, tr("Checking the backups"), Cancel::NotOffered,
               [&](const Progress&) { found = newestSoundBackup(path); });
        if (!found) {
            showError(parent, tr("There is no sound backup of this world. Its file is left as it is."),
                      {causeOf(Trouble::Damaged), path});
            return false;
        }
        const Backup backup = *found;
        if (!ask(parent, path, backup))
            return false;
        const std::optional<Session> session = logIn(parent, path, backup);
        if (!session || (letGo && !letGo()))
            return false;

        Result<QString> aside;
        runJob(parent, tr("Restoring the backup"), Cancel::NotOffered,
               [&, user = *session](const Progress&) { aside = recoverWorld(path, backup.path, user); });
        if (!aside) {
            showError(parent, tr("The backup could not be restored."), aside.error());
            return false;
        }
        QMessageBox done(QMessageBox::Information, "Sheetsmith", {}, QMessageBox::Ok, parent);
        done.setTextFormat(Qt::PlainText);
        done.setText(
            tr("The backup is restored. The damaged file is kept as\n%1").arg(QDir::toNativeSeparators(*aside)));
        done.exec();
        return true;
    }

private:
    static bool ask(QWidget* parent, const QString& path, const Backup& backup)
    {
        QMessageBox box(QMessageBox::Warning, tr("Damaged World"), {}, QMessageBox::Cancel, parent);
        box.setObjectName("recoveryDialog");
        box.setTextFormat(Qt::PlainText);
        box.setText(
            tr("The world “%1” is damaged.\n\nIts newest sound backup is from %2. Restoring it takes back "
               "all later changes. The damaged file is kept beside it.")
                .arg(QFileInfo(path).completeBaseName(), QLocale().toString(backup.time, QLocale::ShortFormat)));
        QPushButton* yes = box.addButton(tr("&Restore the Backup"), QMessageBox::AcceptRole);
        yes->setObjectName("recover");
        box.exec();
        return box.clickedButton() == yes;
    }

    /// None unless it is a game master's.
    static std::optional<Session> logIn(QWidget* parent, const QString& path, const Backup& backup)
    {
        const Result<std::optional<Session>> session = guarded([&]() -> std::optional<Session> {
            const std::unique_ptr<World> world = openToLogIn(path, backup.path, std::nullopt).orThrow();
            if (world->needsLogin() && !askToLogIn(parent, *world))
                return std::nullopt;
            world->access().requireAdmin();
            return world->session();
        });
        if (!session)
            showError(parent, tr("The backup could not be restored."), session.error());
        return session.valueOr(std::nullopt);
    }
};

} // namespace

bool offerRecovery(QWidget* parent, const QString& worldPath, const std::function<bool()>& letGo)
{
    return RecoveryDialog::run(parent, worldPath, letGo);
}

} // namespace sheetsmith::ui
