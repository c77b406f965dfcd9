#include "ui/editors/field_view.h"

#include "ui/common/icons.h"
#include "ui/editors/controls.h"
#include "ui/editors/derived_values.h"
#include "ui/editors/effect_changes.h"
#include "ui/editors/field_menu.h"
#include "ui/editors/final_value.h"
#include "ui/editors/permissions.h"
#include "ui/editors/registry.h"
#include "ui/editors/relevance.h"
#include "ui/editors/remark_mark.h"
#include "ui/editors/several_marks.h"
#include "ui/editors/shape.h"
#include "ui/editors/summary.h"

#include <QBoxLayout>
#include <QClipboard>
#include <QContextMenuEvent>
#include <QGuiApplication>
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
        m_stack->setContentsMargins(10, 4, 10, 4);
    else if (style != Style::Section && severalOf(binding) && !holdsFields(*m_node.field))
        m_stack->setContentsMargins(3, 2, 3, 2); // room for the shading
    if (style == Style::Card || style == Style::Section) {
        m_unfolded = binding.state().unfolded.value(pathText(path()), startsUnfolded());
        setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
        addHeading();
    }
}

void FieldView::addHeading()
{
    m_heading = new Heading(m_style == Style::Card, this);
    m_caption = new ElidedCaption(this);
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
    const bool isEntry = m_node.role == FieldNode::Role::Entry;
    if (isChangeList(m_binding, path()) || m_binding.derived().isDerived(path()))
        return true;
    if (isEntry && m_binding.value(parentPath(path())).size() == 1)
        return true;
    if (m_style == Style::Card && !isEntry)
        return !isIdle(m_binding, m_node);
    // A declared group is there to be filled in; an empty guessed one is mostly noise.
    if ((m_node.field->isGuessed() && isBlank(m_binding.derived().withSource(path()))) || isIdle(m_binding, m_node))
        return false;
    return weightsOf(m_binding, m_node, value).usual <= (isEntry ? 4 : 16);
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
    if (!m_unfolded || differsAt(m_binding, path()))
        m_caption->setText(summaryOf(m_binding, m_node));
    else
        m_caption->setText(value.isNull() ? nothingText(value) : QString());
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
    if (severalOf(m_binding))
        update();
    if (!m_editor && !m_unfolded)
        return;
    const Field* shown = m_editor ? m_editor->node().field.get() : nullptr;
    const bool sameField = shown == node.field.get() || (shown && shown->isGuessed() && node.field->isGuessed() &&
                                                         shown->typeName() == node.field->typeName());
    // A null that is shared and one that stands for different values look the same to an editor.
    const bool sameUse = m_showsDerived == m_binding.derived().isDerived(path()) &&
                         (!value.isNull() || m_showsVariety == differsAt(m_binding, path()));
    if (!m_editor || (!(sameField && sameUse && m_editor->canShow(value)) && !m_editor->isBusy()))
        replaceEditor();
    m_editor->refresh();
    if (!whyReadOnly(m_binding, path()).isEmpty())
        lockInputs(*m_editor);
    showFinalValue();
    showCalculation();
    if (!m_heading)
        setSizePolicy(m_editor->isWide() ? QSizePolicy::Expanding : QSizePolicy::Preferred, QSizePolicy::Preferred);
}

void FieldView::replaceEditor()
{
    const bool hadFocus = m_editor && holdsFocus(*m_editor->widget());
    if (m_editor)
        discard(m_editor->widget());
    delete std::exchange(m_final, nullptr);
    delete std::exchange(m_calculation, nullptr);
    delete std::exchange(m_pair, nullptr);
    m_showsVariety = differsAt(m_binding, path());
    m_editor = createEditor(m_binding, m_node);
    m_showsDerived = m_binding.derived().isDerived(path());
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
    // An editor of limited width must not limit its caption.
    const bool isNarrow = m_editor->widget()->maximumWidth() < QWIDGETSIZE_MAX;
    m_stack->addWidget(m_editor->widget(), 0, isNarrow ? Qt::AlignLeft : Qt::Alignment());
    // A cell's own label is the same in every row.
    if (auto* input = m_style == Style::Bare && path().size() > 1 ? findChild<QWidget*>(pathText(path())) : nullptr)
        input->setAccessibleName(m_binding.schema().labelTrail(path(), m_binding.value({})).join(' '));
    if (m_heading && !isProse(*m_node.field))
        m_editor->widget()->setContentsMargins(m_style == Style::Section ? 16 : 0, 0, 0, 4);
    setShown(*m_editor->widget(), m_unfolded);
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
    showRemark();
    if (hadFocus)
        takeFocus();
    m_binding.viewsChanged();
}

void FieldView::showFinalValue()
{
    const DerivedValues& derived = m_binding.derived();
    // The fields in a group show their own, and so do the entries of a list that keeps its length.
    const bool isWhole = !holdsFields(*m_node.field) ||
                         (isList(*m_node.field) && derived.finalAt(path()).size() != derived.startAt(path()).size());
    if (m_showsDerived || !m_unfolded || !isWhole || !derived.isChanged(path())) {
        if (m_final)
            m_final->hide();
        return;
    }
    if (!m_final) {
        m_final = new FinalValue(this);
        m_final->setObjectName("final:" + pathText(path()));
        if (m_editor->isWide() || m_heading)
            m_stack->addWidget(m_final);
        else
            placeBesideEditor(m_final);
    }
    m_final->showText(QStringLiteral("→ ") + derived.finalText(m_node), true);
    m_final->setAccessibleDescription(derived.explanation(m_node));
    m_final->show();
}

void FieldView::showCalculation()
{
    SeveralBinding* several = severalOf(m_binding);
    if (!m_calculation && several && several->offersCalculation(m_node) && whyReadOnly(m_binding, path()).isEmpty()) {
        m_calculation = new CalculationButton(*several, m_node, this);
        if (m_heading)
            static_cast<QBoxLayout*>(m_stack->itemAt(0)->layout())->insertWidget(2, m_calculation);
        else
            placeBesideEditor(m_calculation);
        m_calculation->show();
    }
    if (m_calculation)
        m_calculation->refresh();
}

void FieldView::placeBesideEditor(QWidget* widget)
{
    m_stack->removeWidget(m_editor->widget());
    m_pair = rowLayout(nullptr);
    m_stack->addLayout(m_pair);
    m_pair->addWidget(m_editor->widget(), m_editor->isWide() ? 1 : 0);
    m_pair->addWidget(widget);
    m_pair->addStretch();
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
    QWidget* target = m_heading ? m_heading : m_editor ? m_editor->widget() : nullptr;
    if (!target || (!m_remark && remark().text.isEmpty()))
        return;
    if (!m_remark) {
        m_remark = new RemarkMark(this);
        m_remark->setObjectName("remark:" + pathText(path()));
    }
    const bool isRefusal = !m_report.text.isEmpty() && m_report.severity == Severity::Error;
    m_remark->showRemark(target, remark().text, remark().severity, isRefusal);
    if (auto* input = findChild<QWidget*>(pathText(path())))
        input->setAccessibleDescription(remark().text);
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
    if (m_binding.derived().isDerived(path())) {
        menu->addAction(tr("Copy Value"), this,
                        [this] { QGuiApplication::clipboard()->setText(m_binding.derived().finalText(m_node)); });
        menu->addAction(tr("Copy Path"), this, [this] { QGuiApplication::clipboard()->setText(pathText(path())); });
        return menu;
    }
    if (SeveralBinding* several = severalOf(m_binding))
        addSeveralCommands(*menu, *several, m_node, this);
    if (m_editor && whyReadOnly(m_binding, path()).isEmpty())
        m_editor->extendMenu(*menu);
    FieldCommands{m_binding, m_node, this, [this](const QList<Edit>& edits) { return submit(edits); }}.addTo(*menu);
    return menu;
}

bool FieldView::event(QEvent* event)
{
    if (event->type() != QEvent::ToolTip)
        return QWidget::event(event);
    const QString hint = m_binding.schema().hint(m_node);
    const SeveralBinding* several = severalOf(m_binding);
    const QString explanation = several ? several->variety(path()) : m_binding.derived().explanation(m_node);
    const QString lock = m_showsDerived ? QString() : whyReadOnly(m_binding, path());
    const QString text = (lock.isEmpty() ? QString() : lock + "\n\n") +
                         (explanation.isEmpty() ? QString() : explanation + "\n\n") +
                         (hint.isEmpty() ? titleOf(m_binding, m_node) : hint) + '\n' + pathText(path()) +
                         (remark().text.isEmpty() ? QString() : "\n\n" + remark().text);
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
    if (const SeveralBinding* several = severalOf(m_binding))
        paintSeveralMark(*this, m_heading ? m_stack->itemAt(0)->geometry() : rect(), *several, path(), !m_unfolded);
}

QColor severityColor(Severity severity, const QPalette& palette)
{
    const bool dark = palette.color(QPalette::Window).lightness() < 128;
    if (severity == Severity::Error)
        return dark ? QColor(0xff8a80) : QColor(0xb3261e);
    return dark ? QColor(0xe6c067) : QColor(0x805b00);
}

} // namespace sheetsmith::ui
