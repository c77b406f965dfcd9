#include "ui/sheet/sheet.h"

#include "model/document/kinds.h"
#include "model/document/records.h"
#include "model/world/commands.h"
#include "ui/common/document_mime.h"
#include "ui/editors/controls.h"
#include "ui/editors/kept_typing.h"
#include "ui/editors/permissions.h"
#include "ui/sheet/card_page.h"
#include "ui/sheet/document_binding.h"
#include "ui/sheet/sheet_body.h"
#include "ui/sheet/sheet_header.h"

#include <QBoxLayout>
#include <QDropEvent>
#include <QLabel>
#include <QShortcut>
#include <QTimer>

namespace sheetsmith::ui {
namespace {

constexpr int mostInBanner = 4;
constexpr int mostToCheckAtOnce = 30;

/// Whether the documents are all of kinds that the holder embeds, and come from elsewhere.
bool canTakeIn(const Uuid& holder, const QList<Uuid>& uuids)
{
    const DocumentKind* kind = findKind(holder.kind());
    const auto fits = [&](const Uuid& uuid) { return kind->collectionOf(uuid.kind()) && uuid.parent() != holder; };
    return kind && !uuids.isEmpty() && std::all_of(uuids.begin(), uuids.end(), fits);
}

} // namespace

Sheet::Sheet(World& world, const Uuid& uuid, QWidget* parent)
    : QWidget(parent)
    , m_binding(std::make_unique<DocumentBinding>(world, uuid))
    , m_banner(new QLabel(this))
    , m_problemsDue(new QTimer(this))
{
    if (parent)
        resize(parent->size());
    setAcceptDrops(true);
    stackLayout(this)->addWidget(m_banner);
    m_banner->setObjectName("sheetBanner");
    m_banner->setTextFormat(Qt::RichText);
    m_banner->setTextInteractionFlags(Qt::LinksAccessibleByMouse | Qt::LinksAccessibleByKeyboard);
    m_banner->setWordWrap(true);
    m_banner->setContentsMargins(12, 2, 12, 2);
    m_banner->hide();
    m_problemsDue->setSingleShot(true);

    connect(m_banner, &QLabel::linkActivated, this,
            [this](const QString& link) { revealField(parsePath(QUrl::fromPercentEncoding(link.toUtf8()))); });
    connect(m_problemsDue, &QTimer::timeout, this, &Sheet::showProblems);
    connect(m_binding.get(), &DocumentBinding::commitRequested, this, &Sheet::commitPending);
    connect(m_binding.get(), &DocumentBinding::openRequested, this, &Sheet::openRequested);
    connect(m_binding.get(), &DocumentBinding::revealRequested, this, &Sheet::revealField);
    connect(m_binding.get(), &DocumentBinding::told, this, &Sheet::message);
    connect(m_binding.get(), &DocumentBinding::rearranged, this, [this] {
        if (m_painted)
            m_problemsDue->start();
    });
    connect(m_binding.get(), &DocumentBinding::prepared, this, [this] {
        if (isEnabled())
            refresh();
    });
    connect(&world, &World::schemasChanged, this, &Sheet::build);
    connect(&world, &World::changed, this, [this](const ChangeSet& changes) {
        if (changes.touches(this->uuid()))
            follow();
        else if (changes.listing && m_painted && m_binding->reload())
            m_problemsDue->start(); // a link's target may have come or gone
    });

    setEnabled(bool(m_binding->reload()));
    build();
}

Sheet::~Sheet()
{
    // The editors must go before their binding, and must not write as they lose the focus.
    retireEditors(*this);
    delete m_body;
    delete m_header;
}

Uuid Sheet::uuid() const
{
    return m_binding->holder();
}

QString Sheet::title() const
{
    return m_title;
}

void Sheet::build()
{
    const QString focused = holdsFocus(*this) ? window()->focusWidget()->objectName() : QString();
    const QString filter = m_header ? m_header->filter().text() : QString();
    const int tab = m_body ? m_body->currentTab() : 0;
    const bool isFirstBuild = !m_body;
    discard(std::exchange(m_header, nullptr));
    discard(std::exchange(m_body, nullptr));

    m_stale = false;
    m_binding->reloadSchema();
    // Every embedded document is checked too, so where there are many, the form and its values come first.
    m_problemsDue->setInterval(m_binding->preparation().size() > mostToCheckAtOnce ? 80 : 0);
    m_header = new SheetHeader(*m_binding, this);
    m_header->refresh();
    m_banner->raise(); // Tab follows the order of siblings
    const QSize room = isFirstBuild && parentWidget() ? size() - QSize(0, m_header->sizeHint().height()) : QSize();
    m_body = new SheetBody(*m_binding, tab, this, room);
    auto* stack = static_cast<QBoxLayout*>(layout());
    stack->insertWidget(0, m_header);
    stack->addWidget(m_body, 1);
    setShown(*m_header, true);
    setShown(*m_body, true);

    connect(m_header, &SheetHeader::fieldRequested, this, &Sheet::fieldRequested);
    QLineEdit* box = &m_header->filter();
    connect(box, &QLineEdit::textChanged, m_body, &SheetBody::setFilter);
    connect(box, &QLineEdit::returnPressed, m_body, &SheetBody::focusFirstField);
    new QShortcut(QKeySequence::Cancel, box, box, &QLineEdit::clear, Qt::WidgetShortcut);
    box->setText(filter);
    if (!focused.isEmpty())
        focusInput(*this, focused);
    noteTitle();
}

void Sheet::follow()
{
    const Status loaded = m_binding->reload();
    // What cannot be read is not gone, and the sheet may hold typing.
    if (!loaded && isFileTrouble(loaded.error()))
        return;
    if (!loaded) {
        retireEditors(*this);
        setEnabled(false);
        emit documentGone();
        return;
    }
    if (!isEnabled() || !m_binding->hasCurrentSchema()) {
        setEnabled(true);
        build();
        return;
    }
    refresh();
}

void Sheet::refresh()
{
    // The widget that has the focus may go, with the entry that it stands for.
    const QString focused = holdsFocus(*this) ? window()->focusWidget()->objectName() : QString();
    m_header->refresh();
    m_body->refresh();
    if (!focused.isEmpty() && !holdsFocus(*this)) {
        if (FieldView* around = nearestView(*this, parsePath(focused.section(':', -1))))
            focusInput(*around, focused);
    }
    m_problemsDue->start();
    noteTitle();
}

void Sheet::noteTitle()
{
    const QString title = documentTitle(uuid().kind(), m_binding->value({}));
    setAccessibleName(title);
    if (std::exchange(m_title, title) != title)
        emit titleChanged(title);
}

void Sheet::showProblems()
{
    QList<Problem> homeless = markViews(*m_header, m_body->showProblems(m_binding->problems()));
    homeless.removeIf([](const Problem& problem) { return problem.severity != Severity::Error; });
    QStringList lines;
    for (const Problem& problem : homeless.mid(0, mostInBanner)) {
        // What a script has to say is about no single field.
        const QString link = problem.path == Path{"system"} ? QString()
                                                            : QString("<a href='%1'>%2</a>: ")
                                                                  .arg(QUrl::toPercentEncoding(pathText(problem.path)),
                                                                       problem.labels.join(" › ").toHtmlEscaped());
        lines.append(
            QString("%1<font color='%2'>%3</font>")
                .arg(link, severityColor(problem.severity, palette()).name(), problem.message.toHtmlEscaped()));
    }
    if (homeless.size() > mostInBanner)
        lines.append(tr("Further problems: %1").arg(homeless.size() - mostInBanner));
    m_banner->setText(lines.join("<br>"));
    m_banner->setVisible(!lines.isEmpty());
}

void Sheet::revealField(const Path& path)
{
    // Clearing the filter would take away an editor that holds typing.
    const QList<QWidget*> inputs = m_body->findChildren<QWidget*>(pathText(path));
    const bool isInView =
        std::any_of(inputs.begin(), inputs.end(), [this](const QWidget* input) { return input->isVisibleTo(this); });
    if (!m_header->filter().text().isEmpty() && isInView && refusedFields().contains(path)) {
        focusInput(*m_body, pathText(path));
        return;
    }
    m_header->filter().clear();
    if (path.isEmpty() || (path == Path{"name"} && !isRecord(uuid()))) {
        focusInput(*m_header, "name");
        return;
    }
    // What the sheet file hides has no tab, but the filter finds it.
    const bool isHidden = m_binding->schema().isHidden(m_binding->schema().nodeAt(path, m_binding->value({})));
    if (isHidden || !m_body->reveal(path)) {
        m_header->filter().setText(pathText(path));
        m_body->focusFirstField();
    }
}

void Sheet::focusFilter()
{
    m_header->filter().setFocus(Qt::ShortcutFocusReason);
    m_header->filter().selectAll();
}

void Sheet::commitPending()
{
    for (Editor* editor : findChildren<Editor*>())
        editor->commitPending();
}

QList<Path> Sheet::refusedFields() const
{
    QList<Path> paths;
    for (const Editor* editor : findChildren<Editor*>()) {
        if (!editor->isRetired() && editor->hasRefusedTyping())
            paths.append(editor->node().path);
    }
    // The filter or a new language may have taken the editor away.
    const QHash<QString, FormState::Draft>& drafts = m_binding->state().drafts;
    for (auto draft = drafts.begin(); draft != drafts.end(); ++draft) {
        if (const Path path = parsePath(draft.key()); draftBelongs(*m_binding, path, *draft))
            paths.append(path);
    }
    return paths;
}

void Sheet::changeEvent(QEvent* event)
{
    if (m_body && (event->type() == QEvent::LanguageChange || event->type() == QEvent::PaletteChange) &&
        !std::exchange(m_stale, true)) {
        // Each translator that comes or goes sends an event of its own.
        QTimer::singleShot(0, this, [this] {
            if (m_stale)
                build();
        });
    }
    QWidget::changeEvent(event);
}

void Sheet::paintEvent(QPaintEvent*)
{
    if (!std::exchange(m_painted, true))
        m_problemsDue->start();
}

bool Sheet::focusNextPrevChild(bool next)
{
    // Widgets come and go all the time, so their order is read off the form instead of being kept in Qt's chain.
    const QList<QWidget*> stops = tabStops(*this);
    QWidget* focus = window()->focusWidget();
    const qsizetype from = stops.indexOf(focus);
    if (from < 0)
        return QWidget::focusNextPrevChild(next);
    QWidget* target = stops.value(from + (next ? 1 : -1));
    if (!target) {
        QList<QWidget*> all = tabStops(*window());
        target = all[(all.indexOf(focus) + all.size() + (next ? 1 : -1)) % all.size()];
    }
    window()->setAttribute(Qt::WA_KeyboardFocusChange);
    target->setFocus(next ? Qt::TabFocusReason : Qt::BacktabFocusReason);
    return true;
}

void Sheet::dragEnterEvent(QDragEnterEvent* event)
{
    event->setDropAction(Qt::CopyAction);
    event->setAccepted(whyReadOnly(*m_binding, {}).isEmpty() &&
                       canTakeIn(uuid(), documentsFromMime(event->mimeData())));
}

void Sheet::dropEvent(QDropEvent* event)
{
    const QList<Uuid> uuids = documentsFromMime(event->mimeData());
    if (!canTakeIn(uuid(), uuids))
        return;
    event->setDropAction(Qt::CopyAction);
    event->accept();
    const Result<Outcome> outcome = copyDocuments(m_binding->world(), uuids, {.parent = uuid()});
    if (!outcome) {
        emit message(outcome.error().text());
        return;
    }
    if (!outcome->notices.isEmpty())
        emit message(outcome->notices.first().text());
    const QString key = findKind(uuid().kind())->collectionOf(uuids.last().kind())->key;
    revealField({key, QString::number(m_binding->value({key}).size() - 1)});
}

} // namespace sheetsmith::ui
