#include "ui/spreadsheet/spreadsheet_dialog.h"

#include "model/document/kinds.h"
#include "model/document/records.h"
#include "model/spreadsheet/spreadsheet_import.h"
#include "ui/browser/labels.h"
#include "ui/bulk/plan_dialog.h"
#include "ui/bulk/plan_view.h"
#include "ui/dialogs/form_dialog.h"
#include "ui/dialogs/job.h"
#include "ui/dialogs/messages.h"
#include "ui/spreadsheet/mapping_table.h"

#include <QApplication>
#include <QComboBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QKeyEvent>
#include <QPushButton>
#include <QScreen>
#include <QSpinBox>
#include <QSplitter>
#include <QTimer>

#include <algorithm>

namespace sheetsmith::ui {
namespace {

/// All that the dialog shows of one setup.
struct ImportPreview {
    ImportSetup setup;
    QList<ColumnOffer> offers;
    Result<Plan> plan;
};

Result<ImportPreview> previewOfImport(const World& world, const ImportSetup& given, const Progress& progress)
{
    return guarded([&] {
        const ImportSetup setup = completeSetup(world, given, progress).orThrow();
        ImportPreview preview{setup, {}, planSpreadsheets(world, {setup}, progress)};
        progress.report(0, 0, {});
        if (!given.columns.isEmpty())
            return preview;
        // Subtypes label one path differently, and the first one's label is shown.
        const QHash<QString, int> counts = subtypesAddressed(world, setup);
        QList<SchemaPtr> schemas = schemasFor(world, setup);
        std::stable_sort(schemas.begin(), schemas.end(), [&counts](const SchemaPtr& a, const SchemaPtr& b) {
            return counts.value(a->type()) > counts.value(b->type());
        });
        preview.offers = columnOffers(world, schemas);
        return preview;
    });
}

class SpreadsheetDialog : public FormDialog
{
    Q_DECLARE_TR_FUNCTIONS(SpreadsheetDialog)

public:
    SpreadsheetDialog(QWidget* parent, World& world, const ImportPreview& first)
        : FormDialog(parent, tr("Import %1").arg(QFileInfo(first.setup.sheet.file).fileName()), tr("&Import"))
        , m_world(world)
        , m_setup(first.setup)
    {
        setObjectName("spreadsheetDialog");
        auto* halves = new QSplitter;
        halves->setChildrenCollapsible(false);
        halves->setHandleWidth(1);
        m_view->setContentsMargins(12, 0, 0, 0);
        halves->addWidget(makeSettings());
        halves->addWidget(m_view);
        halves->setStretchFactor(1, 1);
        form()->addRow(halves);
        halves->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);

        m_delay.setSingleShot(true);
        m_delay.setInterval(300);
        connect(&m_delay, &QTimer::timeout, this, &SpreadsheetDialog::refresh);
        connect(m_view, &PlanView::choiceChanged, this,
                [this] { actionButton()->setEnabled(m_view->chosenCount() > 0); });
        followSettings();
        present(first);
        const int letter = fontMetrics().horizontalAdvance(u'x');
        resize(QSize(185 * letter, 40 * fontMetrics().height()).boundedTo(screen()->availableSize() * 0.95));
        m_view->setFocus();
    }

    const Plan& plan() const { return m_view->plan(); }

    void accept() override
    {
        if (applyOnWorker(this, m_world, windowTitle(), plan()))
            FormDialog::accept();
    }

protected:
    /// Enter in a chooser or in the row number ends the typing there. It must not import.
    void keyPressEvent(QKeyEvent* event) override
    {
        const bool isEnter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
        if (!isEnter || !(m_mapping->isAncestorOf(focusWidget()) || focusWidget() == m_headingRow))
            FormDialog::keyPressEvent(event);
    }

private:
    QWidget* makeSettings()
    {
        auto* settings = new QWidget;
        auto* rows = new QFormLayout(settings);
        rows->setContentsMargins(0, 0, 12, 0);
        m_type->setObjectName("type");
        m_type->setMaxVisibleItems(24);
        listTypes();
        rows->addRow(tr("The &rows are:"), m_type);
        m_destination->setObjectName("destination");
        m_destination->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        listDestinations();
        rows->addRow(tr("&Update and add in:"), m_destination);
        m_headingRow->setObjectName("headingRow");
        m_headingRow->setRange(1, int(m_setup.sheet.rows.size()));
        m_headingRow->setValue(int(m_setup.headingRow + 1));
        m_headingRow->setKeyboardTracking(false);
        m_headingRow->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
        rows->addRow(tr("&Headings in row:"), m_headingRow);
        m_decimals->setObjectName("decimals");
        m_decimals->addItem(tr("As the file shows"), QChar());
        m_decimals->addItem(tr("Point (1,234.5)"), QChar(u'.'));
        m_decimals->addItem(tr("Comma (1.234,5)"), QChar(u','));
        rows->addRow(tr("&Decimal sign:"), m_decimals);
        rows->addRow(m_mapping);
        return settings;
    }

    void listTypes()
    {
        const auto add = [this](const QString& label, const QString& kind, const QString& type) {
            m_type->addItem(label, QStringList{kind, type});
            if (kind == m_setup.kind && type == m_setup.type)
                m_type->setCurrentIndex(m_type->count() - 1);
        };
        for (const DocumentKind& kind : documentKinds()) {
            const QList<Subtype> subtypes = m_world.subtypes(kind.name);
            const bool hasChoice = subtypes.size() > 1 || kind.name == u"Actor" || kind.name == u"Item";
            if (!kind.primary && kind.name != m_setup.kind)
                continue;
            if (!subtypes.isEmpty() || hasChoice)
                add(tr("%1, each of its own type").arg(kind.pluralLabel()), kind.name, {});
            else
                add(kind.pluralLabel(), kind.name, {});
            for (const Subtype& subtype : subtypes)
                add(tr("%1: %2").arg(kind.pluralLabel(), subtype.label), kind.name, subtype.key);
        }
        for (const QString& collection : m_world.collections())
            add(tr("%1 (collection)").arg(collection), collection, {});
        if (const QString collection = newCollectionFor(m_world, m_setup.sheet); !collection.isEmpty())
            add(tr("%1 (new collection)").arg(collection), collection, {});
    }

    void listDestinations()
    {
        const QSignalBlocker quiet(m_destination);
        m_destination->clear();
        m_destination->addItem(tr("Wherever each one is; new ones in the world"));
        m_destination->addItem(tr("The world’s own documents"), QString(""));
        for (const Pack& pack : m_world.packs().valueOr({})) {
            if (pack.kind == m_setup.kind)
                m_destination->addItem(tr("%1 (%2)").arg(packLabel(m_world, pack), pack.name()), pack.id);
        }
        m_destination->setCurrentIndex(m_setup.pack ? std::max(0, m_destination->findData(*m_setup.pack)) : 0);
        m_destination->setEnabled(!isCollectionName(m_setup.kind));
        readDestination();
    }

    void readDestination()
    {
        m_setup.pack =
            m_destination->currentIndex() > 0 ? std::optional(m_destination->currentData().toString()) : std::nullopt;
    }

    void followSettings()
    {
        connect(m_type, &QComboBox::currentIndexChanged, this, [this] {
            const QStringList chosen = m_type->currentData().toStringList();
            m_setup.kind = chosen.first();
            m_setup.type = chosen.last();
            listDestinations();
            mapAgain();
        });
        connect(m_headingRow, &QSpinBox::valueChanged, this, [this](int row) {
            m_setup.headingRow = row - 1;
            mapAgain();
        });
        connect(m_destination, &QComboBox::currentIndexChanged, this, [this] {
            readDestination();
            refreshSoon();
        });
        connect(m_decimals, &QComboBox::currentIndexChanged, this, [this] {
            m_setup.decimalSign = m_decimals->currentData().toChar();
            refreshSoon();
        });
        connect(m_mapping, &MappingTable::mappingChanged, this, [this] {
            if (!m_setup.columns.isEmpty())
                m_setup.columns = m_mapping->columns();
            refreshSoon();
        });
    }

    void mapAgain()
    {
        m_setup.columns.clear();
        refreshSoon();
    }

    /// The preview goes at once, so that what is applied is never that of other settings.
    void refreshSoon()
    {
        m_view->clear(tr("Comparing…"));
        m_delay.start();
    }

    void refresh()
    {
        if (!isVisible())
            return;
        // The job's progress would take the focus from a list that is being chosen from.
        if (QApplication::activePopupWidget()) {
            m_delay.start();
            return;
        }
        const auto preview =
            runWorldJob(this, tr("Comparing"), Cancel::Offered, m_world, [this](World& own, const Progress& progress) {
                return previewOfImport(own, m_setup, progress);
            });
        if (preview && *preview)
            present(**preview);
        else
            m_view->clear(preview ? preview->error().cause : tr("Cancelled. Change a setting to compare again."));
    }

    void present(const ImportPreview& preview)
    {
        m_setup = preview.setup;
        if (!preview.offers.isEmpty())
            m_mapping->showColumns(m_setup, preview.offers);
        if (preview.plan)
            m_view->setPlan(*preview.plan);
        else
            m_view->clear(preview.plan.error().cause);
    }

    World& m_world;
    ImportSetup m_setup;
    QComboBox* m_type = new QComboBox;
    QComboBox* m_destination = new QComboBox;
    QSpinBox* m_headingRow = new QSpinBox;
    QComboBox* m_decimals = new QComboBox;
    MappingTable* m_mapping = new MappingTable;
    PlanView* m_view = new PlanView;
    QTimer m_delay;
};

} // namespace

std::optional<Plan> askAndApplySpreadsheet(QWidget* parent, World& world, const QString& file,
                                           const std::optional<QString>& pack)
{
    const auto first = runWorldJob(
        parent, SpreadsheetDialog::tr("Reading"), Cancel::Offered, world, [&](World& own, const Progress& progress) {
            const ImportSetup read{.sheet = readSpreadsheet(file).orThrow(), .pack = pack};
            return previewOfImport(own, withLikeliestType(own, read, progress).orThrow(), progress);
        });
    if (first && !*first)
        showError(parent, SpreadsheetDialog::tr("Nothing was imported."), first->error());
    if (!first || !*first)
        return {};
    SpreadsheetDialog dialog(parent, world, **first);
    return dialog.exec() == QDialog::Accepted ? std::optional(dialog.plan()) : std::nullopt;
}

} // namespace sheetsmith::ui
