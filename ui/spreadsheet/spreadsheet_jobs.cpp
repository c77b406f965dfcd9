#include "ui/spreadsheet/spreadsheet_jobs.h"

#include "model/exchange/pack_names.h"
#include "ui/dialogs/job.h"
#include "ui/dialogs/messages.h"
#include "ui/spreadsheet/spreadsheet_dialog.h"
#include "ui/window/preferences.h"

#include <QCoreApplication>
#include <QFileDialog>
#include <QLocale>

#include <algorithm>

namespace sheetsmith::ui {
namespace {

struct SpreadsheetJobs {
    Q_DECLARE_TR_FUNCTIONS(SpreadsheetJobs)
};

QString lastSpreadsheetFolder(const World& world)
{
    const preferences::WorldSettings settings(world.path());
    return settings.value("spreadsheetFolder", QFileInfo(world.path()).absolutePath()).toString();
}

void rememberSpreadsheetFolder(const World& world, const QString& file)
{
    preferences::WorldSettings(world.path()).setValue("spreadsheetFolder", QFileInfo(file).absolutePath());
}

/// After the subtype if all have the same, and else after the kind.
QString nameForRows(const QList<Entry>& entries)
{
    const Entry first = entries.value(0);
    const bool isOneType =
        std::all_of(entries.begin(), entries.end(), [&first](const Entry& entry) { return entry.type == first.type; });
    QString name = isOneType && !first.type.isEmpty() ? first.type : first.uuid.kind();
    return name.removeIf([](QChar letter) { return !letter.isLetterOrNumber() && letter != u'-' && letter != u'_'; });
}

} // namespace

QChar systemDecimalSign()
{
    return QLocale::system().decimalPoint() == u"," ? u',' : u'.';
}

QString exportRows(QWidget* parent, World& world, const QList<Entry>& entries, const QList<Column>& columns)
{
    const QStringList filters{SpreadsheetJobs::tr("CSV with commas and decimal points (*.csv)"),
                              SpreadsheetJobs::tr("CSV with semicolons and decimal commas (*.csv)"),
                              SpreadsheetJobs::tr("TSV, with tabs (*.tsv)")};
    QFileDialog dialog(parent, SpreadsheetJobs::tr("Export as a Spreadsheet"), lastSpreadsheetFolder(world));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    dialog.selectNameFilter(filters[systemDecimalSign() == u',' ? 1 : 0]);
    dialog.setDefaultSuffix("csv");
    dialog.selectFile(nameForRows(entries) + ".csv");
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog,
                     [&](const QString& filter) { dialog.setDefaultSuffix(filter == filters.last() ? "tsv" : "csv"); });
    if (dialog.exec() != QDialog::Accepted)
        return {};

    const QString file = dialog.selectedFiles().value(0);
    rememberSpreadsheetFolder(world, file);
    const bool isTabbed = file.endsWith(".tsv", Qt::CaseInsensitive) || dialog.selectedNameFilter() == filters.last();
    const SpreadsheetStyle style{isTabbed, isTabbed ? systemDecimalSign()
                                                    : QChar(dialog.selectedNameFilter() == filters[1] ? u',' : u'.')};
    const auto written = runWorldJob(parent, SpreadsheetJobs::tr("Exporting"), Cancel::Offered, world,
                                     [&](World& own, const Progress& progress) {
                                         return exportSpreadsheet(own, entries, columns, file, style, progress);
                                     });
    if (!written)
        return SpreadsheetJobs::tr("Cancelled. Nothing was written.");
    if (*written)
        return SpreadsheetJobs::tr("Exported to %1").arg(QDir::toNativeSeparators(file));
    showError(parent, SpreadsheetJobs::tr("Nothing was written."), written->error());
    return {};
}

QString importSpreadsheets(QWidget* parent, World& world, const QStringList& files, const QString& pack)
{
    const std::optional<Pack> destination = findPack(world.packs().valueOr({}), pack);
    qsizetype created = 0;
    qsizetype updated = 0;
    qsizetype unchanged = 0;
    for (const QString& file : files) {
        rememberSpreadsheetFolder(world, file);
        const std::optional<Plan> applied =
            askAndApplySpreadsheet(parent, world, file, destination ? std::optional(destination->id) : std::nullopt);
        if (!applied)
            break;
        unchanged += applied->unchanged;
        for (const PlannedDocument& document : applied->documents)
            (document.isNew() ? created : updated) += document.isChosen ? 1 : 0;
    }
    if (created + updated == 0)
        return SpreadsheetJobs::tr("Nothing was imported.");
    return SpreadsheetJobs::tr("Import finished. New: %L1, updated: %L2, unchanged: %L3.")
        .arg(created)
        .arg(updated)
        .arg(unchanged);
}

QString askAndImportSpreadsheet(QWidget* parent, World& world)
{
    const QString file =
        QFileDialog::getOpenFileName(parent, SpreadsheetJobs::tr("Import a Spreadsheet"), lastSpreadsheetFolder(world),
                                     SpreadsheetJobs::tr("CSV and TSV (*.csv *.tsv *.tab *.txt);;All files (*)"));
    return file.isEmpty() ? QString() : importSpreadsheets(parent, world, {file});
}

} // namespace sheetsmith::ui
