#include "ui/table/cell_editor.h"

#include "model/document/records.h"
#include "ui/editors/controls.h"
#include "ui/editors/field_view.h"
#include "ui/editors/kept_typing.h"
#include "ui/editors/permissions.h"
#include "ui/editors/shape.h"
#include "ui/editors/typing_editor.h"
#include "ui/table/cell_words.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QBoxLayout>
#include <QComboBox>
#include <QDialog>
#include <QKeyEvent>
#include <QPushButton>
#include <QScrollArea>

#include <algorithm>

namespace sheetsmith::ui {

Result<CellEditor*> CellEditor::create(World& world, const Uuid& uuid, const Path& path, QWidget* parent)
{
    auto binding = std::make_unique<DocumentBinding>(world, uuid);
    if (const Status loaded = binding->reload(); !loaded)
        return loaded.error();
    binding->reloadSchema();
    if (binding->derived().isDerived(path))
        return Error{tr("Scripts and effects give this value. It cannot be edited.")};
    if (!mayRead(*binding, path) || !hasPlaceFor(binding->schema(), binding->value({}), path))
        return Error{tr("“%1” has no such field.").arg(documentTitle(uuid.kind(), binding->value({})))};
    if (const QString lock = whyReadOnly(*binding, path); !lock.isEmpty())
        return Error{lock};
    if (path == Path{"type"} && !isRecord(uuid))
        return Error{tr("Document › Change Type… changes the type.")};
    if (binding->schema().nodeAt(path, binding->value({})).field->typeName() == u"EmbeddedCollectionField")
        return Error{tr("Embedded documents are edited on the sheet.")};
    return new CellEditor(std::move(binding), path, parent);
}

CellEditor::CellEditor(std::unique_ptr<DocumentBinding> binding, Path path, QWidget* parent)
    : QFrame(parent)
    , m_binding(std::move(binding))
    , m_path(std::move(path))
    , m_view(new FieldView(*m_binding, node(), FieldView::Style::Bare, this))
{
    setObjectName("cellEditor");
    setAutoFillBackground(true);
    m_view->refresh(node());
    m_isCard = !suitsCell(*node().field) || m_view->findChild<QPlainTextEdit*>() != nullptr;
    if (m_isCard) {
        buildCard();
    } else {
        setBackgroundRole(QPalette::Base);
        stackLayout(this)->addWidget(m_view);
        fitInputToCell();
    }

    connect(&m_binding->world(), &World::changed, this, &CellEditor::follow);
    connect(m_binding.get(), &DocumentBinding::prepared, this, [this] { m_view->refresh(node()); });
    connect(m_binding.get(), &DocumentBinding::commitRequested, this, &CellEditor::commit);
    connect(m_binding.get(), &DocumentBinding::openRequested, this, &CellEditor::openRequested);
    connect(m_binding.get(), &DocumentBinding::told, this, &CellEditor::message);
    // Its own menus and dialogs are windows of their own.
    connect(qApp, &QApplication::focusChanged, this, [this](QWidget*, QWidget* focus) {
        if (focus && focus->window() == window() && !isAncestorOf(focus) && isVisible())
            finish(Step::None);
    });
}

CellEditor::~CellEditor()
{
    // The editors must go before their binding, and must not write as they lose the focus.
    dismiss();
    delete m_view;
}

void CellEditor::dismiss()
{
    retireEditors(*this);
    m_binding->disconnect(this);
    m_binding->world().disconnect(this);
    qApp->disconnect(this);
}

FieldNode CellEditor::node() const
{
    return m_binding->schema().nodeAt(m_path, m_binding->value({}));
}

void CellEditor::buildCard()
{
    setFrameShape(StyledPanel);
    const Json source = m_binding->value({});
    auto* title = new ElidedCaption(this);
    title->setText(tr("%1: %2").arg(documentTitle(uuid().kind(), source),
                                    m_binding->schema().labelTrail(m_path, source).join(" › ")));
    auto* close = new QPushButton(tr("Done"));
    close->setObjectName("cellDone");
    connect(close, &QPushButton::clicked, this, [this] { finish(Step::None); });
    auto* top = new QHBoxLayout;
    top->addWidget(title, 1);
    top->addWidget(close);

    auto* page = new QWidget;
    QBoxLayout* stack = stackLayout(page);
    stack->addWidget(m_view);
    stack->addStretch();
    auto* scroller = new QScrollArea;
    scroller->setFrameShape(NoFrame);
    scroller->setFocusPolicy(Qt::NoFocus);
    scroller->setWidgetResizable(true);
    scroller->setWidget(page);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(top);
    layout->addWidget(scroller);
    // A click on its ground must not hand the keyboard to the grid.
    setFocusPolicy(Qt::ClickFocus);
}

void CellEditor::fitInputToCell()
{
    auto* editor = m_view->findChild<Editor*>();
    editor->widget()->setMaximumWidth(QWIDGETSIZE_MAX);
    m_view->layout()->setAlignment(editor->widget(), {});
    if (auto* typing = qobject_cast<TypingEditor*>(editor))
        typing->waitForCommit();
    for (QLineEdit* line : m_view->findChildren<QLineEdit*>()) {
        line->setFont(font());
        line->setFrame(true);
        line->setPalette(QPalette());
        if (line->alignment().testFlag(Qt::AlignHCenter))
            line->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
        line->installEventFilter(this);
    }
    if (auto* box = qobject_cast<QComboBox*>(editor->widget())) {
        // "Other…" opens a dialog, which needs the editor to stay.
        connect(box, &QComboBox::activated, this, [this] {
            if (!findChild<QDialog*>() && m_view->findChild<QWidget*>("remark:" + pathText(m_path)) == nullptr)
                finish(Step::None);
        });
    }
}

void CellEditor::placeAt(const QRect& cell)
{
    const QRect room = parentWidget()->rect();
    QRect place = cell;
    if (m_isCard) {
        const int line = fontMetrics().height();
        const bool isSmall = isTagList(*node().field);
        place = QRect(cell.bottomLeft(), QSize(line * (isSmall ? 26 : 40), line * (isSmall ? 10 : 22)));
        place.setSize(place.size().boundedTo(room.size()));
        if (place.bottom() > room.bottom())
            place.moveTop(std::max(0, cell.top() - place.height()));
    } else {
        const bool isPlainLine = qobject_cast<QLineEdit*>(m_view->findChild<Editor*>()->widget()) != nullptr;
        place.setWidth(std::min(room.width(), std::max(cell.width(), isPlainLine ? 0 : sizeHint().width())));
        place.setHeight(std::max(cell.height(), sizeHint().height()));
        place.moveTop(cell.top() - ((place.height() - cell.height()) / 2));
    }
    if (m_isCard || cell.left() < room.right())
        place.moveRight(std::min(place.right(), room.right()));
    setGeometry(place);
}

void CellEditor::begin(const QKeyEvent* key)
{
    show();
    m_view->takeFocus();
    QWidget* input = focusWidget();
    if (!input || m_isCard)
        return;
    if (auto* line = qobject_cast<QLineEdit*>(input))
        line->selectAll();
    if (auto* box = qobject_cast<QComboBox*>(input)) {
        box->showPopup();
        if (key)
            box->view()->keyboardSearch(key->text());
    } else if (key) {
        QKeyEvent typed(QEvent::KeyPress, key->key(), key->modifiers(), key->text());
        QCoreApplication::sendEvent(input, &typed);
    }
}

bool CellEditor::commit()
{
    for (Editor* editor : findChildren<Editor*>())
        editor->commitPending();
    const QList<Editor*> editors = findChildren<Editor*>();
    return std::none_of(editors.begin(), editors.end(),
                        [](const Editor* editor) { return !editor->isRetired() && editor->hasRefusedTyping(); });
}

void CellEditor::finish(Step step)
{
    if (commit())
        emit done(step);
}

void CellEditor::follow(const ChangeSet& changes)
{
    if (!changes.touches(uuid()))
        return;
    const Status loaded = m_binding->reload();
    if (loaded && m_binding->hasCurrentSchema())
        m_view->refresh(node());
    else if (loaded || !isFileTrouble(loaded.error()))
        emit done(Step::None);
}

bool CellEditor::eventFilter(QObject*, QEvent* event)
{
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
    if (key == Qt::Key_Return || key == Qt::Key_Enter)
        finish(Step::Down);
    else if (key == Qt::Key_Escape)
        emit done(Step::None);
    else
        return false;
    return true;
}

/// What its inputs leave over must not reach the grid.
void CellEditor::keyPressEvent(QKeyEvent* event)
{
    const bool isEnter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (event->key() == Qt::Key_Escape || (isEnter && !m_isCard))
        finish(isEnter ? Step::Down : Step::None);
}

void CellEditor::mousePressEvent(QMouseEvent* event)
{
    event->accept();
}

bool CellEditor::focusNextPrevChild(bool next)
{
    if (!m_isCard) {
        finish(next ? Step::Next : Step::Previous);
    } else if (const QList<QWidget*> stops = tabStops(*this); !stops.isEmpty()) {
        const qsizetype from = std::max<qsizetype>(0, stops.indexOf(focusWidget()));
        stops[(from + stops.size() + (next ? 1 : -1)) % stops.size()]->setFocus(Qt::TabFocusReason);
    }
    return true;
}

} // namespace sheetsmith::ui
