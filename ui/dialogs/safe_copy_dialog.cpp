#include "ui/dialogs/safe_copy_dialog.h"

#include "model/access/visible_copy.h"
#include "model/exchange/export.h"
#include "ui/common/chrome.h"
#include "ui/dialogs/form_dialog.h"
#include "ui/dialogs/job.h"
#include "ui/dialogs/messages.h"
#include "ui/dialogs/world_paths.h"

#include <QComboBox>
#include <QDir>
#include <QFileDialog>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace sheetsmith::ui {
namespace {

class SafeCopyDialog : public FormDialog
{
    Q_DECLARE_TR_FUNCTIONS(SafeCopyDialog)

public:
    SafeCopyDialog(QWidget* parent, const World& world, const QString& userName)
        : FormDialog(parent, tr("Export a Player-Safe Copy"), tr("Export"))
    {
        setObjectName("safeCopyDialog");
        form()->addRow(hintLabel(tr("The copy holds only what %1 may see, and no history or users.").arg(userName)));
        m_format->setObjectName("format");
        m_format->addItem(tr("A Sheetsmith world"));
        m_format->addItem(tr("A folder of JSON files"), int(ExportFormat::Json));
        m_format->addItem(tr("A folder of YAML files"), int(ExportFormat::Yaml));
        m_format->addItem(tr("LevelDB (Foundry 11 and later)"), int(ExportFormat::LevelDb));
        m_format->addItem(tr("NeDB (Foundry 10 and earlier)"), int(ExportFormat::NeDb));
        form()->addRow(tr("&As:"), m_format);
        const QFileInfo file(world.path());
        m_path->setObjectName("path");
        showPath(m_path, file.absoluteDir().filePath(tr("%1 for players").arg(file.completeBaseName())));
        auto* browse = new QPushButton(tr("&Choose…"));
        addPathRow(tr("&To:"), m_path, {browse});
        connect(browse, &QPushButton::clicked, this, [this] {
            showPath(m_path, isWorld() ? askNewWorldPath(this, path())
                                       : QFileDialog::getExistingDirectory(this, tr("Export to Folder"), path()));
        });
    }

    bool isWorld() const { return !m_format->currentData().isValid(); }
    ExportFormat format() const { return ExportFormat(m_format->currentData().toInt()); }
    QString path() const { return isWorld() ? withWorldSuffix(typedPath(m_path)) : typedPath(m_path); }

    void accept() override
    {
        // What is there already may hold the very secrets that the copy leaves out.
        const QFileInfo target(path());
        if (typedPath(m_path).isEmpty() ||
            (target.exists() && (isWorld() || target.isFile() || !QDir(path()).isEmpty())))
            complain(isWorld() ? tr("Choose a name that no file has yet.") : tr("Choose a new or empty folder."),
                     m_path);
        else
            QDialog::accept();
    }

private:
    QComboBox* m_format = new QComboBox;
    QLineEdit* m_path = new QLineEdit;
};

} // namespace

QString askAndExportSafeCopy(QWidget* parent, World& world, const QString& userName)
{
    SafeCopyDialog dialog(parent, world, userName);
    if (dialog.exec() != QDialog::Accepted)
        return {};
    const QString path = dialog.path();
    const auto write = [&path, isWorld = dialog.isWorld(), format = dialog.format()](World& own,
                                                                                     const Progress& progress) {
        return guarded([&] {
            if (!isWorld)
                return exportWorld(own, path, {format}, progress).orThrow().notices;
            writeVisibleCopy(own, path, progress).orThrow();
            return QList<Error>();
        });
    };
    const auto notices = runWorldJob(parent, SafeCopyDialog::tr("Exporting"), Cancel::Offered, world, write);
    if (!notices)
        return SafeCopyDialog::tr("Cancelled. Nothing was written.");
    if (!*notices) {
        showError(parent, SafeCopyDialog::tr("Nothing was written."), notices->error());
        return {};
    }
    QString summary = SafeCopyDialog::tr("The player-safe copy is %1").arg(QDir::toNativeSeparators(path));
    if (!(*notices)->isEmpty())
        showReport(parent, dialog.windowTitle(), summary, {}, **notices);
    return summary;
}

} // namespace sheetsmith::ui
