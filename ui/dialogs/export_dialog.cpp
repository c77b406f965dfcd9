#include "ui/dialogs/export_dialog.h"

#include "ui/common/chrome.h"
#include "ui/dialogs/form_dialog.h"
#include "ui/dialogs/pack_chooser.h"
#include "ui/spreadsheet/spreadsheet_jobs.h"

#include <QComboBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

#include <QCheckBox>
#include <memory>

namespace sheetsmith::ui {
namespace {

/// Among the formats, below those of ExportFormat.
constexpr int csvChoice = -1;
constexpr int tsvChoice = -2;

class ExportDialog : public FormDialog
{
    Q_DECLARE_TR_FUNCTIONS(ExportDialog)

public:
    ExportDialog(QWidget* parent, const World& world, const ExportRequest& last)
        : FormDialog(parent, tr("Export"), tr("Export"))
        , m_hasRecords(world.collections().size() > 1)
    {
        setObjectName("exportDialog");
        m_folder->setObjectName("folder");
        showPath(m_folder, last.folder);
        auto* browse = new QPushButton(tr("&Choose…"));
        addPathRow(tr("&To folder:"), m_folder, {browse});
        connect(browse, &QPushButton::clicked, this, [this] {
            showPath(m_folder, QFileDialog::getExistingDirectory(this, tr("Export to Folder"), typedPath(m_folder)));
        });

        m_format->setObjectName("format");
        m_format->addItem("JSON", int(ExportFormat::Json));
        if (m_hasRecords)
            m_format->addItem(tr("JSON Lines (records only)"), int(ExportFormat::JsonLines));
        m_format->addItem("YAML", int(ExportFormat::Yaml));
        m_format->addItem(tr("LevelDB (Foundry 11 and later)"), int(ExportFormat::LevelDb));
        m_format->addItem(tr("NeDB (Foundry 10 and earlier)"), int(ExportFormat::NeDb));
        m_format->addItem(tr("CSV (for spreadsheets)"), csvChoice);
        m_format->addItem(tr("TSV (for spreadsheets, with tabs)"), tsvChoice);
        const int lastChoice = !last.spreadsheet            ? int(last.options.format)
                               : last.spreadsheet->isTabbed ? tsvChoice
                                                            : csvChoice;
        m_format->setCurrentIndex(std::max(0, m_format->findData(lastChoice)));
        form()->addRow(tr("&Format:"), m_format);
        form()->addRow(QString(), m_layoutHint);
        m_commas->setObjectName("decimalCommas");
        m_commas->setChecked((last.spreadsheet ? last.spreadsheet->decimalSign : systemDecimalSign()) == u',');
        form()->addRow(QString(), m_commas);
        m_mongo->setObjectName("mongoForm");
        form()->addRow(QString(), m_mongo);
        form()->setRowVisible(m_mongo, m_hasRecords);
        connect(m_format, &QComboBox::currentIndexChanged, this, &ExportDialog::explainFormat);
        explainFormat();
        m_packs = std::make_unique<PackChooser>(form(), world, last.options.packs, PackChooser::Offer::RecordsToo);
        m_folder->setFocus();
        m_folder->selectAll();
    }

    ExportRequest request() const
    {
        const SpreadsheetStyle style{choice() == tsvChoice, m_commas->isChecked() ? u',' : u'.'};
        return {
            typedPath(m_folder),
            {.format = format(), .packs = m_packs->chosen(), .mongoForm = m_mongo->isEnabled() && m_mongo->isChecked()},
            choice() < 0 ? std::optional(style) : std::nullopt};
    }

    void accept() override
    {
        if (typedPath(m_folder).isEmpty() || QFileInfo(typedPath(m_folder)).isFile())
            complain(tr("Choose a folder to export to."), m_folder);
        else if (m_packs->hasNone())
            complain(tr("Choose what to export."), m_packs->list());
        else
            QDialog::accept();
    }

private:
    int choice() const { return m_format->currentData().toInt(); }
    ExportFormat format() const { return ExportFormat(std::max(0, choice())); }

    void explainFormat()
    {
        form()->setRowVisible(m_commas, choice() < 0);
        if (choice() < 0) {
            m_layoutHint->setText(
                tr("Each pack becomes one file, with a row for each document. Edit it, and import it again."));
            m_mongo->setEnabled(false);
            return;
        }
        const bool takesRecords = format() == ExportFormat::Json || format() == ExportFormat::JsonLines;
        QStringList lines;
        if (m_hasRecords)
            lines.append(takesRecords ? tr("Each collection becomes one file.") : tr("Records are left out."));
        if (format() != ExportFormat::JsonLines)
            lines.append(format() == ExportFormat::LevelDb ? tr("Each pack becomes a database folder.")
                         : format() == ExportFormat::NeDb  ? tr("Each pack becomes a .db file.")
                                                           : tr("Each pack gets a folder, and each document a file."));
        m_layoutHint->setText(lines.join(' '));
        m_mongo->setEnabled(takesRecords);
    }

    bool m_hasRecords;
    QCheckBox* m_mongo = new QCheckBox(tr("Records in &MongoDB’s form, with $oid and $date"));
    QCheckBox* m_commas = new QCheckBox(tr("&Decimal commas, as Excel expects in much of Europe"));
    QLineEdit* m_folder = new QLineEdit;
    QComboBox* m_format = new QComboBox;
    QLabel* m_layoutHint = hintLabel();
    std::unique_ptr<PackChooser> m_packs;
};

} // namespace

std::optional<ExportRequest> askExport(QWidget* parent, const World& world, const ExportRequest& last)
{
    ExportDialog dialog(parent, world, last);
    return dialog.exec() == QDialog::Accepted ? std::optional(dialog.request()) : std::nullopt;
}

} // namespace sheetsmith::ui
