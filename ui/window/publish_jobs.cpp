#include "ui/window/publish_jobs.h"

#include "model/publish/foundry_package.h"
#include "model/publish/json_schemas.h"
#include "model/world/world.h"
#include "ui/dialogs/messages.h"

#include <QCoreApplication>
#include <QDir>
#include <QFileDialog>
#include <QInputDialog>
#include <QMessageBox>
#include <QPushButton>

namespace sheetsmith::ui {
namespace {

class PublishJobs
{
    Q_DECLARE_TR_FUNCTIONS(PublishJobs)

public:
    static QString exportPackage(QWidget* parent, const World& world)
    {
        const QString title = tr("Export to Foundry");
        QStringList ids;
        for (const Package& package : world.packages()) {
            if (package.enabled && package.kind != Package::Kind::World)
                ids.append(package.id);
        }
        bool isChosen = true;
        const QString id = ids.size() > 1
                               ? QInputDialog::getItem(parent, title, tr("Package:"), ids, 0, false, &isChosen)
                               : ids.value(0);
        return isChosen ? write(parent, title, foundryPackage(world, id), id) : QString();
    }

    static QString exportSchemas(QWidget* parent, const World& world)
    {
        return write(parent, tr("Export JSON Schemas"), jsonSchemas(world), {});
    }

private:
    /// Foundry wants a package's folder to be named after its id, so that is made inside the chosen one.
    static QString write(QWidget* parent, const QString& title, const Result<ExportedFiles>& out, const QString& id)
    {
        if (!out) {
            showError(parent, tr("Nothing was exported."), out.error());
            return {};
        }
        QString folder = QFileDialog::getExistingDirectory(parent, title);
        if (folder.isEmpty())
            return {};
        if (!id.isEmpty() && QDir(folder).dirName() != id)
            folder = QDir(folder).filePath(id);
        if (const QStringList clashes = out->clashesIn(folder);
            !clashes.isEmpty() && !mayReplace(parent, title, folder, clashes))
            return {};
        if (const Status written = out->writeTo(folder); !written) {
            showError(parent, tr("Nothing was exported."), written.error());
            return {};
        }
        QString summary = tr("Wrote %L1 files to %2.").arg(out->files.size()).arg(QDir::toNativeSeparators(folder));
        if (!out->notices.isEmpty())
            showReport(parent, title, summary, {}, out->notices);
        return summary;
    }

    static bool mayReplace(QWidget* parent, const QString& title, const QString& folder, const QStringList& clashes)
    {
        constexpr qsizetype mostShown = 8;
        QMessageBox box(QMessageBox::Warning, title, {}, QMessageBox::Cancel, parent);
        box.setTextFormat(Qt::PlainText);
        box.setText(
            tr("These files in %1 have other content, and would be replaced:").arg(QDir::toNativeSeparators(folder)) +
            "\n\n" + clashes.mid(0, mostShown).join('\n') + (clashes.size() > mostShown ? "\n…" : ""));
        if (clashes.size() > mostShown)
            box.setDetailedText(clashes.join('\n'));
        const QPushButton* replace = box.addButton(tr("&Replace"), QMessageBox::DestructiveRole);
        box.setDefaultButton(QMessageBox::Cancel);
        box.exec();
        return box.clickedButton() == replace;
    }
};

} // namespace

QString askAndExportPackage(QWidget* parent, World& world)
{
    return PublishJobs::exportPackage(parent, world);
}

QString askAndExportSchemas(QWidget* parent, World& world)
{
    return PublishJobs::exportSchemas(parent, world);
}

} // namespace sheetsmith::ui
