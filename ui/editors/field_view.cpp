#include "ui/editors/field_view.h"

#include "ui/common/icons.h"
#include "ui/editors/controls.h"
#include "ui/editors/field_menu.h"
#include "ui/editors/registry.h"
#include "ui/editors/shape.h"

#include <QBoxLayout>
#include <QContextMenuEvent>
#include <QLabel>
#include <QMenu>
#include <QToolButton>
#include <QToolTip>

namespace sheetsmith::ui {

FieldView::FieldView(Binding& binding, FieldNode node, Style style, QWidget* parent)
    : QWidget(parent)
    , m_binding(binding)
    , m_node(std::move(node))
    , m_style(style)
    , m_stack(stackLayout(this))
{
    if (style == Style::Card)
        m_stack->setContentsMargins(10, 4, 10, 8);
    if (style == Style::Card || style == Style::Section) {
        m_unfolded = binding.state().unfolded.value(pathText(path()), startsUnfolded());
        setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
        addHeading();
    }
}

void FieldView::addHeading()
{
    m_heading = new Heading(m_style == Style::Card, this);
    m_caption = captionLabel({}, this);
    m_caption->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    QToolButton* more = iconButton("more", tr("Commands for %1").arg(titleOf(m_binding, m_node)));
    more->setFocusPolicy(Qt::NoFocus); // the Menu key on the heading does the same
    QBoxLayout* row = rowLayout(nullptr);
    row->addWidget(m_heading);
    row->addWidget(m_caption, 1);
    row->addWidget(more);
    m_stack->addLayout(row);
    connect(m_heading, &Heading::clicked, this, [this] { setUnfolded(!m_unfolded); });
    connect(more, &QToolButton::clicked, this, [this, more] { popUpBelow(createMenu(), *more); });
}

bool FieldView::startsUnfolded() const
{
    const Json value = m_binding.value(path());
    if (m_style == Style::Card)
        return true;
    if (m_node.role == FieldNode::Role::Entry && m_binding.value(parentPath(path())).size() == 1)
        return true;
    // A declared group is there to be filled in; an empty guessed one is mostly noise.
    if (m_node.field->isGuessed() && isBlank(value))
        return false;
    return weightOf(m_binding.schema(), m_node, value) <= (m_node.role == FieldNode::Role::Entry ? 4 : 12);
}

void FieldView::setUnfolded(bool unfolded)
{
    m_unfolded = unfolded;
    m_binding.state().unfolded.insert(pathText(path()), unfolded);
    refresh(m_node);
    if (m_editor)
        m_editor->widget()->setVisible(unfolded);
    m_binding.viewsChanged();
}

void FieldView::showHeading()
{
    const Json value = m_binding.value(path());
    m_heading->setTitle(titleOf(m_binding, m_node));
    m_heading->setChecked(m_unfolded);
    m_caption->setText(m_unfolded ? nothingText(value) : summaryOf(value));
}

void FieldView::refresh(const FieldNode& node)
{
    m_node = node;
    const Json value = m_binding.value(path());
    if (m_heading)
        showHeading();
    if (!m_report.text.isEmpty() && value != m_reportedValue) {
        m_report = {};
        showRemark();
    }
    if (!m_editor && !m_unfolded)
        return;
    const Field* shown = m_editor ? m_editor->node().field.get() : nullptr;
    const bool sameField = shown == node.field.get() || (shown && shown->isGuessed() && node.field->isGuessed() &&
                                                         shown->typeName() == node.field->typeName());
    if (!m_editor || (!(sameField && m_editor->canShow(value)) && !m_editor->isBusy()))
        replaceEditor();
    m_editor->refresh();
    if (!m_heading)
        setSizePolicy(m_editor->isWide() ? QSizePolicy::Expanding : QSizePolicy::Preferred, QSizePolicy::Preferred);
}

void FieldView::replaceEditor()
{
    const bool hadFocus = m_editor && holdsFocus(*m_editor->widget());
    if (m_editor)
        discard(m_editor->widget());
    m_editor = createEditor(m_binding, m_node);
    if (m_style == Style::Captioned) {
        const QString title = titleOf(m_binding, m_node);
        const bool labelsItself = m_editor->takeLabel(title);
        if (!m_caption && !labelsItself) {
            m_caption = captionLabel(title, this);
            m_stack->insertWidget(0, m_caption);
        }
        if (m_caption)
            m_caption->setHidden(labelsItself);
    }
    // An editor of limited width must not limit its caption and its remark.
    const bool isNarrow = m_editor->widget()->maximumWidth() < QWIDGETSIZE_MAX;
    m_stack->insertWidget(m_stack->count() - (m_remark ? 1 : 0), m_editor->widget(), 0,
                          isNarrow ? Qt::AlignLeft : Qt::Alignment());
    // A cell's own label is the same in every row.
    if (auto* input = m_style == Style::Bare && path().size() > 1 ? findChild<QWidget*>(pathText(path())) : nullptr)
        input->setAccessibleName(m_binding.schema().labelTrail(path(), m_binding.value({})).join(' '));
    if (m_style == Style::Section)
        m_editor->widget()->setContentsMargins(16, 0, 0, 4);
    m_editor->widget()->setVisible(m_unfolded);
    connect(m_editor, &Editor::reported, this, [this](const QString& text, Severity severity) {
        m_report = {text, severity};
        m_reportedValue = m_binding.value(path());
        showRemark();
    });
    // A run of typing has ended, so an editor that had to wait can come now.
    connect(
        m_editor, &Editor::reported, m_editor,
        [this, editor = m_editor] {
            if (!editor->isRetired())
                refresh(m_node);
        },
        Qt::QueuedConnection);
    if (hadFocus)
        takeFocus();
    m_binding.viewsChanged();
}

void FieldView::unfoldTowards(const Path& path)
{
    if (!m_unfolded)
        setUnfolded(true);
    m_editor->unfoldTowards(path);
}

void FieldView::takeFocus()
{
    focusInput(*this, pathText(path()));
}

void FieldView::setProblem(const QString& text, Severity severity)
{
    if (text == m_problem.text && severity == m_problem.severity)
        return;
    m_problem = {text, severity};
    showRemark();
}

void FieldView::showRemark()
{
    const Remark& remark = m_report.text.isEmpty() ? m_problem : m_report;
    if (!m_remark && remark.text.isEmpty())
        return;
    if (!m_remark) {
        m_remark = captionLabel({}, this);
        m_remark->setObjectName("remark:" + pathText(path()));
        m_remark->setWordWrap(true);
        m_remark->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        m_stack->addWidget(m_remark);
    }
    QPalette colors;
    colors.setColor(m_remark->foregroundRole(), severityColor(remark.severity, palette()));
    m_remark->setPalette(colors);
    m_remark->setText(remark.text);
    m_remark->setVisible(!remark.text.isEmpty());
    if (auto* input = findChild<QWidget*>(pathText(path())))
        input->setAccessibleDescription(remark.text);
    updateGeometry();
}

QSize FieldView::sizeHint() const
{
    const bool hasRemark = m_remark && !m_remark->isHidden();
    return QWidget::sizeHint().expandedTo({hasRemark ? (m_style == Style::Bare ? 130 : 220) : 0, 0});
}

QString FieldView::submit(const QList<Edit>& edits)
{
    if (m_editor) {
        m_editor->commitPending();
        m_editor->dropTyping();
        return m_editor->submit(edits);
    }
    m_binding.commitPending();
    const Result<Outcome> outcome = m_binding.apply(edits, {});
    m_report = {outcome ? QString() : outcome.error().cause, Severity::Error};
    m_reportedValue = m_binding.value(path());
    showRemark();
    return m_report.text;
}

QMenu* FieldView::createMenu()
{
    QMenu* menu = passingMenu(this);
    if (m_editor)
        m_editor->extendMenu(*menu);
    FieldCommands{m_binding, m_node, this, [this](const QList<Edit>& edits) { return submit(edits); }}.addTo(*menu);
    return menu;
}

bool FieldView::event(QEvent* event)
{
    if (event->type() != QEvent::ToolTip)
        return QWidget::event(event);
    const QString hint = m_binding.schema().hint(m_node);
    const QString text = (hint.isEmpty() ? titleOf(m_binding, m_node) : hint) + '\n' + pathText(path());
    QToolTip::showText(static_cast<QHelpEvent*>(event)->globalPos(), literalToolTip(text), this);
    return true;
}

void FieldView::contextMenuEvent(QContextMenuEvent* event)
{
    createMenu()->popup(event->globalPos());
}

void FieldView::paintEvent(QPaintEvent*)
{
    if (m_style == Style::Card)
        paintCard(*this);
}

QColor severityColor(Severity severity, const QPalette& palette)
{
    const bool dark = palette.color(QPalette::Window).lightness() < 128;
    if (severity == Severity::Error)
        return dark ? QColor(0xff8a80) : QColor(0xb3261e);
    return dark ? QColor(0xe6c067) : QColor(0x805b00);
}

} // namespace sheetsmith::ui
