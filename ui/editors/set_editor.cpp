#include "model/base/json_text.h"
#include "ui/common/flow_layout.h"
#include "ui/common/icons.h"
#include "ui/editors/controls.h"
#include "ui/editors/field_menu.h"
#include "ui/editors/registry.h"

#include <QCheckBox>
#include <QMenu>
#include <QPainter>

namespace sheetsmith::ui {
namespace {

constexpr int mostCheckBoxes = 12;

/// A word on a pill, with a cross that removes it.
class Tag final : public QAbstractButton
{
public:
    explicit Tag(const QString& word)
        : m_word(fontMetrics().elidedText(word, Qt::ElideMiddle, 220))
    {
        setFocusPolicy(Qt::TabFocus);
    }

    QSize sizeHint() const override
    {
        return {fontMetrics().horizontalAdvance(m_word) + 34, fontMetrics().height() + 10};
    }

protected:
    bool hitButton(const QPoint& position) const override
    {
        return rect().contains(position) && position.x() > width() - 24;
    }

    void paintEvent(QPaintEvent*) override
    {
        const QColor accent = palette().color(QPalette::Active, QPalette::Highlight);
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(hasFocus() ? QPen(accent) : QPen(Qt::NoPen));
        painter.setBrush(blend(palette().color(QPalette::Base), accent, 0.2F));
        painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 1.5, -0.5, -1.5), height() / 2.0 - 2, height() / 2.0 - 2);
        painter.setPen(palette().color(QPalette::Text));
        painter.drawText(rect().adjusted(10, 0, -20, 0), Qt::AlignVCenter, m_word);
        ui::icon("field-close").paint(&painter, QRect(width() - 20, 0, 13, height()));
    }

private:
    QString m_word;
};

/// Words or numbers: a check list where there are few choices, else tags and a line that adds one.
class SetEditor final : public Editor
{
    Q_DECLARE_TR_FUNCTIONS(SetEditor)

public:
    SetEditor(Binding& binding, const FieldNode& node)
        : Editor(binding, node)
        , m_choices(binding.schema().choices(node))
    {
        auto* frame = new QWidget;
        m_flow = new FlowLayout(frame);
        m_flow->setSpacing(4);
        // What a list only suggests is seldom chosen, and would fill the form with empty boxes.
        if (!m_choices.isEmpty() && m_choices.size() <= mostCheckBoxes && !schema().listOf(node)) {
            for (const Choice& choice : std::as_const(m_choices))
                addCheckBox(choice);
        }
        if (m_boxes.isEmpty() || field().element()->choices().isEmpty())
            addInput();
        setWidget(frame, m_input);
    }

    bool isWide() const override { return !m_boxes.isEmpty() || !members().isEmpty(); }

    void commitPending() override
    {
        if (!m_input || isRetired() || m_input->text().trimmed().isEmpty())
            return;
        const QString typed = m_input->text().trimmed();
        m_input->clear();
        const auto named = std::find_if(m_choices.cbegin(), m_choices.cend(), [&](const Choice& choice) {
            return choice.label.compare(typed, Qt::CaseInsensitive) == 0;
        });
        const Json item = named != m_choices.cend() ? named->value : field().element()->fromText(typed);
        if ((isOrdered() || indexOf(item) < 0) && !append(item).isEmpty())
            m_input->setText(typed);
    }

protected:
    void showValue(const Json& value) override
    {
        for (QWidget* tag : std::exchange(m_tags, {})) {
            if (tag->hasFocus())
                (m_input ? m_input : static_cast<QWidget*>(m_boxes.first()))->setFocus();
            m_flow->removeWidget(tag);
            tag->hide();
            tag->deleteLater();
        }
        for (qsizetype index = 0; index < m_boxes.size(); ++index)
            m_boxes[index]->setChecked(indexOf(m_choices[index].value) >= 0);
        const QList<Json> items = members();
        for (qsizetype index = 0; index < items.size(); ++index) {
            if (m_boxes.isEmpty() || !offerOf(items[index]))
                addTag(items[index], index);
        }
        if (m_input) {
            m_input->setPlaceholderText(value.isNull() ? nothingText(value) : tr("Add…"));
            m_flow->removeWidget(m_input);
            m_flow->addWidget(m_input);
            m_input->raise(); // last among its siblings, and so in the tab order
        }
        setGreyed(*widget(), value.isNothing() && !items.isEmpty());
    }

private:
    /// A lone word, from before the field became a set, counts as its one member.
    QList<Json> members() const
    {
        const Json value = effective();
        return value.isString() ? QList<Json>{value} : value.items();
    }

    bool isOrdered() const { return field().typeName() == u"ArrayField"; }

    qsizetype indexOf(const Json& item) const
    {
        const QList<Json> items = members();
        const auto found =
            std::find_if(items.begin(), items.end(), [&](const Json& other) { return other.sameValue(item); });
        return found == items.end() ? -1 : found - items.begin();
    }

    const Choice* offerOf(const Json& item) const
    {
        const auto found = std::find_if(m_choices.begin(), m_choices.end(),
                                        [&](const Choice& choice) { return choice.value.sameValue(item); });
        return found == m_choices.end() ? nullptr : &*found;
    }

    Path pathOf(qsizetype index) const { return childPath(path(), QString::number(index)); }

    void remove(const std::function<bool(qsizetype, const Json&)>& goes)
    {
        QList<Json> items = members();
        QList<Edit> edits;
        for (qsizetype index = items.size() - 1; index >= 0; --index) {
            if (goes(index, items[index])) {
                items.removeAt(index);
                edits.append(Edit::remove(pathOf(index)));
            }
        }
        stored().isArray() ? submit(edits) : store(Json::array(items));
    }

    void setMember(const Json& value, bool isMember)
    {
        if (isMember)
            append(value);
        else
            remove([&](qsizetype, const Json& item) { return item.sameValue(value); });
    }

    void addCheckBox(const Choice& choice)
    {
        auto* box = new QCheckBox(literalCaption(choice.label));
        connect(box, &QCheckBox::clicked, this,
                [this, value = choice.value](bool checked) { setMember(value, checked); });
        m_boxes.append(box);
        m_flow->addWidget(box);
    }

    void showChoices()
    {
        QMenu* menu = passingMenu(widget());
        for (const Choice& choice : std::as_const(m_choices)) {
            QAction* action =
                menu->addAction(literalCaption(choice.label), this,
                                [this, value = choice.value](bool checked) { setMember(value, checked); });
            action->setCheckable(true);
            action->setChecked(indexOf(choice.value) >= 0);
        }
        popUpBelow(menu, *m_input);
    }

    void addInput()
    {
        const bool hasMenu = m_boxes.isEmpty() && !m_choices.isEmpty();
        m_input = new LineInput(hasMenu ? 11 : 9);
        if (hasMenu) {
            QAction* choose = m_input->addAction(icon("field-unfolded"), QLineEdit::TrailingPosition);
            choose->setToolTip(tr("Choose from the list"));
            connect(choose, &QAction::triggered, this, &SetEditor::showChoices);
        }
        const int prompt = m_input->fontMetrics().horizontalAdvance(tr("Add…")) + (hasMenu ? 38 : 14);
        m_input->setMinimumWidth(std::max(m_input->sizeHint().width(), prompt));
        m_input->suggestFrom([this] {
            QStringList labels;
            for (const Choice& choice : std::as_const(m_choices))
                labels.append(choice.label);
            return labels.isEmpty() ? binding().world().suggestions(schema(), node()) : labels;
        });
        // Queued, because a completer puts its text back after Enter.
        connect(m_input, &QLineEdit::editingFinished, this, [this] { commitPending(); }, Qt::QueuedConnection);
        m_flow->addWidget(m_input);
    }

    void addTag(const Json& item, qsizetype index)
    {
        const Choice* offer = offerOf(item);
        QString text = offer ? offer->label : item.isString() ? item.toString() : describe(item);
        if (!offer && !Uuid::parse(text, binding().holder()).isNull()) {
            if (const Result<Entry> target = binding().world().resolve(text, binding().holder()))
                text = target->name;
        }
        if (!offer && !m_choices.isEmpty())
            text = tr("%1 (not offered)").arg(text);
        auto* tag = new Tag(text);
        tag->setAccessibleName(tr("Remove %1").arg(text));
        tag->setToolTip(literalToolTip(tag->accessibleName()));
        connect(tag, &Tag::clicked, this,
                [this, index] { remove([index](qsizetype at, const Json&) { return at == index; }); });
        if (isOrdered() && stored().size() > 1) {
            tag->setContextMenuPolicy(Qt::ActionsContextMenu);
            for (const qsizetype to : {index - 1, index + 1}) {
                QAction* move = tag->addAction(to < index ? tr("Move Earlier") : tr("Move Later"));
                move->setEnabled(to >= 0 && to < stored().size());
                connect(move, &QAction::triggered, this,
                        [this, index, to] { submit({Edit::move(pathOf(index), to)}); });
            }
        }
        m_tags.append(tag);
        m_flow->addWidget(tag);
    }

    QList<Choice> m_choices;
    FlowLayout* m_flow;
    QList<QCheckBox*> m_boxes;
    QList<QWidget*> m_tags;
    LineInput* m_input = nullptr;
};

} // namespace

Editor* createSetEditor(Binding& binding, const FieldNode& node)
{
    return new SetEditor(binding, node);
}

} // namespace sheetsmith::ui
