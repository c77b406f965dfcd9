#include "ui/bulk/bulk_sheet.h"

#include "model/bulk/operation_plan.h"
#include "ui/browser/labels.h"
#include "ui/bulk/bulk_binding.h"
#include "ui/bulk/calculation_dialog.h"
#include "ui/bulk/plan_dialog.h"
#include "ui/common/icons.h"
#include "ui/common/retranslation.h"
#include "ui/common/undo_keys.h"
#include "ui/editors/controls.h"
#include "ui/editors/editor.h"
#include "ui/sheet/sheet_body.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QKeyEvent>
#include <QLocale>
#include <QMessageBox>
#include <QPushButton>
#include <QShortcut>
#include <QTimer>

#include <algorithm>

namespace sheetsmith::ui {

BulkSheet::BulkSheet(World& world, QWidget* parent)
    : QWidget(parent)
    , m_world(world)
    , m_binding(std::make_unique<BulkBinding>(world))
    , m_title(literalLabel())
    , m_subtitle(new ElidedCaption(this))
    , m_subtypes(new QComboBox)
    , m_filter(new QLineEdit)
    , m_notice(hintLabel())
    , m_changes(literalLabel())
    , m_discard(new QPushButton)
    , m_preview(new QPushButton)
{
    setObjectName("bulkSheet");
    m_worker.setMaxThreadCount(1);
    m_notice->setAlignment(Qt::AlignCenter);
    QBoxLayout* stack = stackLayout(this);
    stack->setSpacing(0);
    stack->addWidget(makeHeader());
    stack->addWidget(m_notice, 1);
    stack->addWidget(hairline());
    stack->addWidget(makeFooter());
    keepTranslated(this, [this] { retranslate(); });

    const BulkBinding* binding = m_binding.get();
    connect(binding, &BulkBinding::changed, this, &BulkSheet::refresh);
    connect(binding, &BulkBinding::commitRequested, this, &BulkSheet::commitPending);
    connect(binding, &BulkBinding::openRequested, this, &BulkSheet::openRequested);
    connect(binding, &BulkBinding::revealRequested, this, [this](const Path& path) { m_body->reveal(path); });
    connect(binding, &BulkBinding::told, this, &BulkSheet::message);
    // Queued, since the form may be rebuilt while the dialog is open.
    connect(binding, &BulkBinding::calculationRequested, this, &BulkSheet::calculate, Qt::QueuedConnection);
    connect(&world, &World::schemasChanged, this, [this] {
        m_stale = true;
        compare();
    });
    connect(&world, &World::changed, this, [this](const ChangeSet& changes) {
        const QSet<Uuid> changed(changes.documents.begin(), changes.documents.end());
        const auto isChanged = [&](const Uuid& uuid) { return changed.contains(uuid.top()); };
        if (changes.everything || std::any_of(m_uuids.cbegin(), m_uuids.cend(), isChanged))
            compare();
    });
}

BulkSheet::~BulkSheet()
{
    if (m_comparing)
        m_comparing->cancel();
    m_worker.waitForDone();
    // The editors must go before their binding.
    retireEditors(*this);
    delete m_body;
}

QWidget* BulkSheet::makeHeader()
{
    m_title->setObjectName("bulkTitle");
    m_title->setFont(titleFont());
    m_subtypes->setObjectName("bulkSubtypes");
    m_subtypes->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_subtypes->hide();
    m_filter->setObjectName("bulkFilter");
    m_filter->setClearButtonEnabled(true);
    m_filter->addAction(icon("search"), QLineEdit::LeadingPosition);
    m_filter->setMaximumWidth(fontMetrics().horizontalAdvance('x') * 30);
    leaveUndoToWindow(m_filter);
    new QShortcut(QKeySequence::Cancel, m_filter, m_filter, &QLineEdit::clear, Qt::WidgetShortcut);
    connect(m_subtypes, &QComboBox::activated, this, &BulkSheet::showSubtype);

    auto* header = new QWidget;
    QBoxLayout* stack = stackLayout(header);
    stack->setContentsMargins(14, 10, 12, 8);
    QBoxLayout* row = rowLayout(nullptr);
    row->setSpacing(8);
    row->addWidget(m_title, 1);
    row->addWidget(m_subtypes);
    row->addWidget(m_filter);
    stack->addLayout(row);
    stack->addWidget(m_subtitle);
    return header;
}

QWidget* BulkSheet::makeFooter()
{
    m_changes->setObjectName("bulkChanges");
    m_changes->setWordWrap(true);
    m_discard->setObjectName("bulkDiscard");
    m_preview->setObjectName("bulkPreview");
    connect(m_discard, &QPushButton::clicked, this, &BulkSheet::discardChanges);
    connect(m_preview, &QPushButton::clicked, this, &BulkSheet::previewChanges);
    new QShortcut(QKeySequence::Save, this, this, &BulkSheet::previewChanges);

    auto* footer = new QWidget;
    QBoxLayout* row = rowLayout(footer);
    row->setContentsMargins(14, 8, 12, 8);
    row->setSpacing(8);
    row->addWidget(m_changes, 1);
    row->addWidget(m_discard);
    row->addWidget(m_preview);
    return footer;
}

void BulkSheet::retranslate()
{
    m_filter->setPlaceholderText(tr("Find a field"));
    m_filter->setAccessibleName(m_filter->placeholderText());
    m_subtypes->setAccessibleName(tr("The type whose fields are shown"));
    m_subtypes->setToolTip(m_subtypes->accessibleName());
    m_discard->setText(tr("Discard"));
    m_preview->setText(tr("Preview and Apply…"));
    m_preview->setToolTip(QKeySequence(QKeySequence::Save).toString(QKeySequence::NativeText));
    m_title->setText(title());
    refresh();
}

QString BulkSheet::title() const
{
    return tr("%L1 documents").arg(m_uuids.size());
}

void BulkSheet::setDocuments(const QList<Uuid>& uuids)
{
    if (uuids == m_uuids)
        return;
    commitPending();
    m_uuids = uuids;
    m_stale = true;
    m_title->setText(title());
    setAccessibleName(title());
    compare();
}

void BulkSheet::compare()
{
    constexpr qsizetype mostComparedAtOnce = 12;
    if (const std::shared_ptr<Progress> earlier = std::exchange(m_comparing, nullptr))
        earlier->cancel();
    m_outdated = !isVisible();
    if (m_outdated)
        return;
    if (m_uuids.size() <= mostComparedAtOnce) {
        showComparison(compareDocuments(m_world, m_uuids));
        return;
    }
    m_notice->setText(tr("Comparing the documents…"));
    m_subtitle->setText(m_body ? m_notice->text() : QString());
    if (m_body)
        m_body->setEnabled(false);
    m_comparing = std::make_shared<Progress>();
    m_worker.start([this, progress = m_comparing, uuids = m_uuids, path = m_world.path(), session = m_world.session()] {
        const Result<QList<Likeness>> likenesses = guarded([&] {
            progress->report(0, 0, {});
            return compareDocuments(*World::open(path, session).orThrow(), uuids, *progress).orThrow();
        });
        QMetaObject::invokeMethod(this, [this, progress, likenesses] {
            if (progress == m_comparing)
                showComparison(likenesses);
        });
    });
}

void BulkSheet::showComparison(const Result<QList<Likeness>>& likenesses)
{
    m_comparing.reset();
    m_likenesses = likenesses.valueOr({});
    m_subtypes->clear();
    QStringList counts;
    for (const Likeness& likeness : std::as_const(m_likenesses)) {
        const QString label = documentTypeLabel(m_world, likeness.kind, likeness.type);
        counts.append(tr("%1: %2").arg(label, QLocale().toString(likeness.count)));
        m_subtypes->addItem(tr("Fields of %1").arg(label));
        if (likeness.kind == m_binding->likeness().kind && likeness.type == m_binding->likeness().type)
            m_subtypes->setCurrentIndex(m_subtypes->count() - 1);
    }
    m_subtypes->setVisible(m_likenesses.size() > 1);
    m_subtitle->setText(counts.join(" · "));
    m_notice->setVisible(m_likenesses.isEmpty());
    if (!m_likenesses.isEmpty()) {
        showSubtype();
        return;
    }
    m_notice->setText(likenesses ? tr("These documents are no longer in the world.") : likenesses.error().text());
    discard(std::exchange(m_body, nullptr));
}

void BulkSheet::showSubtype()
{
    const Likeness& likeness = m_likenesses.at(m_subtypes->currentIndex());
    const bool isOther = likeness.kind != m_binding->likeness().kind || likeness.type != m_binding->likeness().type;
    m_binding->setLikeness(likeness);
    if (m_stale || isOther || !m_body)
        build();
    m_body->setEnabled(true);
    refresh();
}

void BulkSheet::build()
{
    const int tab = m_body ? m_body->currentTab() : 0;
    discard(std::exchange(m_body, nullptr));
    m_stale = false;
    m_binding->reloadSchema();
    m_body = new SheetBody(*m_binding, tab, this);
    static_cast<QBoxLayout*>(layout())->insertWidget(1, m_body, 1);
    m_body->show();
    connect(m_filter, &QLineEdit::textChanged, m_body, &SheetBody::setFilter);
    connect(m_filter, &QLineEdit::returnPressed, m_body, &SheetBody::focusFirstField);
    if (!m_filter->text().isEmpty())
        m_body->setFilter(m_filter->text());
}

void BulkSheet::refresh()
{
    constexpr qsizetype mostNamed = 4;
    if (m_body)
        m_body->refresh();
    const QList<Operation>& pending = m_binding->pending();
    QStringList lines;
    for (const Operation& operation : pending.mid(0, mostNamed))
        lines.append(m_binding->describePending(operation));
    if (pending.size() > mostNamed)
        lines.append(tr("Further changes: %1").arg(pending.size() - mostNamed));
    m_changes->setText(lines.isEmpty()
                           ? tr("Shaded fields differ. Edit a field to set it for all, or click ± to calculate.")
                           : lines.join('\n'));
    m_changes->setForegroundRole(lines.isEmpty() ? QPalette::PlaceholderText : QPalette::Link);
    m_discard->setEnabled(!pending.isEmpty());
}

void BulkSheet::calculate(const Path& path)
{
    commitPending();
    if (const std::optional<Operation> operation = askForCalculation(this, *m_binding, path))
        m_binding->addPending(*operation);
}

bool BulkSheet::previewChanges()
{
    commitPending();
    for (const Editor* editor : findChildren<Editor*>()) {
        if (!editor->isRetired() && editor->hasRefusedTyping()) {
            m_body->reveal(editor->node().path);
            emit message(tr("Mend what you typed first, or press Escape to drop it."));
            return false;
        }
    }
    if (!hasChanges()) {
        emit message(tr("Change a field first."));
        return false;
    }
    const Planning planning = [uuids = m_uuids, operations = m_binding->pending()](const World& world,
                                                                                   const Progress& progress) {
        return planOperations(world, uuids, operations, progress);
    };
    if (!runPlan(this, m_world, tr("Change Several Documents"), planning))
        return false;
    discardChanges();
    emit message(tr("Done: %1").arg(m_world.undoLabel()));
    return true;
}

void BulkSheet::discardChanges()
{
    for (Editor* editor : findChildren<Editor*>())
        editor->dropTyping();
    m_binding->dropPending({});
}

void BulkSheet::focusFilter()
{
    m_filter->setFocus(Qt::ShortcutFocusReason);
    m_filter->selectAll();
}

void BulkSheet::commitPending()
{
    for (Editor* editor : findChildren<Editor*>())
        editor->commitPending();
}

bool BulkSheet::hasChanges() const
{
    return !m_binding->pending().isEmpty();
}

bool BulkSheet::takeBackLastChange()
{
    if (!hasChanges())
        return false;
    m_binding->dropPending(Path(m_binding->pending().last().path));
    return true;
}

bool BulkSheet::mayClose()
{
    commitPending();
    if (!hasChanges())
        return true;
    QMessageBox box(QMessageBox::Warning, title(), tr("Your changes to %1 are not applied yet.").arg(title()),
                    QMessageBox::Discard | QMessageBox::Cancel, this);
    QPushButton* preview = box.addButton(tr("&Preview and Apply…"), QMessageBox::AcceptRole);
    box.setDefaultButton(preview);
    return box.exec() == QMessageBox::Discard || (box.clickedButton() == preview && previewChanges());
}

void BulkSheet::showEvent(QShowEvent* event)
{
    QWidget::showEvent(event);
    if (m_outdated)
        compare();
}

void BulkSheet::changeEvent(QEvent* event)
{
    if (m_body && event->type() == QEvent::PaletteChange && !std::exchange(m_stale, true)) {
        QTimer::singleShot(0, this, [this] {
            if (m_stale && m_body && !m_comparing)
                build();
        });
    }
    QWidget::changeEvent(event);
}

} // namespace sheetsmith::ui
