#include "model/base/json_text.h"
#include "ui/editors/controls.h"
#include "ui/editors/effect_changes.h"
#include "ui/editors/effect_keys.h"
#include "ui/editors/field_view.h"
#include "ui/editors/registry.h"
#include "ui/editors/typing_editor.h"

#include <QAbstractItemView>
#include <QBoxLayout>
#include <QCompleter>
#include <QKeyEvent>
#include <QStandardItemModel>

#include <algorithm>

namespace sheetsmith::ui {
namespace {

/// Offers the keys whose path or label has all the typed words, and enters the path.
class KeyCompleter final : public QCompleter
{
public:
    explicit KeyCompleter(QObject* parent)
        : QCompleter(parent)
        , m_rows(new QStandardItemModel(this))
    {
        setModel(m_rows);
        setMaxVisibleItems(12);
    }

    void offer(const QList<EffectKeys::Key>& keys, const QString& typed)
    {
        constexpr int mostOffers = 300;
        const QStringList words = typed.split(' ', Qt::SkipEmptyParts);
        m_rows->clear();
        for (const EffectKeys::Key& key : keys) {
            const QString text = key.label + "  —  " + key.path;
            const auto isThere = [&text](const QString& word) { return text.contains(word, Qt::CaseInsensitive); };
            if (m_rows->rowCount() < mostOffers && std::all_of(words.begin(), words.end(), isThere)) {
                auto* row = new QStandardItem(text);
                row->setData(key.path, Qt::UserRole);
                m_rows->appendRow(row);
            }
        }
        popup()->setMinimumWidth(popup()->fontMetrics().averageCharWidth() * 80);
    }

    QString pathFromIndex(const QModelIndex& index) const override { return index.data(Qt::UserRole).toString(); }
    /// The rows are filtered already.
    QStringList splitPath(const QString&) const override { return {QString()}; }

private:
    QStandardItemModel* m_rows;
};

/// The key of a change, and below it the field that it names, or a warning that it names none.
class ChangeKeyEditor final : public TypingEditor
{
    Q_DECLARE_TR_FUNCTIONS(ChangeKeyEditor)

public:
    ChangeKeyEditor(Binding& binding, const FieldNode& node)
        : TypingEditor(binding, node)
        , m_line(new LineInput(30))
    {
        auto* frame = new QWidget;
        m_meaning = new ElidedCaption(frame);
        m_meaning->setObjectName("meaning:" + pathText(path()));
        QBoxLayout* stack = stackLayout(frame);
        stack->setSpacing(1);
        stack->addWidget(m_line);
        stack->addWidget(m_meaning);
        m_completer = new KeyCompleter(m_line);
        m_line->setCompleter(m_completer);
        setInput(m_line, frame);
        connect(m_line, &QLineEdit::textEdited, this, [this](const QString& typed) { offer(typed); });
        connect(m_completer, qOverload<const QString&>(&QCompleter::activated), this, [this] { commitPending(); });
    }

    bool isWide() const override { return true; }

protected:
    QString standInText() const override { return tr("Type a field’s name or path"); }

    void showSurroundings() override
    {
        const QString key = stored().toString().trimmed();
        // A custom change's key means whatever the system's script makes of it.
        const bool isFree = key.isEmpty() || changeTypeAt(binding(), path()) == EffectChange::Type::Custom;
        const std::optional<QString> label = EffectKeys(binding()).labelOf(key);
        const bool warns = !label && !isFree;
        m_meaning->setText(warns ? tr("No field matches this key.") : label.value_or(QString()));
        QPalette colors;
        if (warns)
            colors.setColor(m_meaning->foregroundRole(), severityColor(Severity::Note, m_line->palette()));
        m_meaning->setPalette(colors);
    }

    bool eventFilter(QObject* watched, QEvent* event) override
    {
        if (event->type() == QEvent::FocusIn && static_cast<QFocusEvent*>(event)->reason() != Qt::PopupFocusReason)
            m_keys.clear();
        if (event->type() == QEvent::KeyPress && static_cast<QKeyEvent*>(event)->key() == Qt::Key_Down)
            offer({});
        return TypingEditor::eventFilter(watched, event);
    }

private:
    void offer(const QString& typed)
    {
        if (m_keys.isEmpty())
            m_keys = EffectKeys(binding()).all();
        m_completer->offer(m_keys, typed);
    }

    LineInput* m_line;
    QLabel* m_meaning = nullptr;
    KeyCompleter* m_completer = nullptr;
    QList<EffectKeys::Key> m_keys;
};

/// One line for any value. Version 13 stores it as text, and version 14 as what the text spells.
class ChangeValueEditor final : public TypingEditor
{
public:
    ChangeValueEditor(Binding& binding, const FieldNode& node)
        : TypingEditor(binding, node)
    {
        setInput(new LineInput(14));
    }

    bool canShow(const Json&) const override { return true; }

protected:
    QString format(const Json& value) const override { return value.toString(QString::fromUtf8(writeJson(value))); }

    Result<Json> parse(const QString& text) const override
    {
        const bool isText = field().typeName() == u"StringField" && !field().isGuessed();
        return isText ? Json(text) : parseJson(text.toUtf8()).valueOr(text);
    }
};

} // namespace

Editor* createChangeKeyEditor(Binding& binding, const FieldNode& node)
{
    return new ChangeKeyEditor(binding, node);
}

Editor* createChangeValueEditor(Binding& binding, const FieldNode& node)
{
    return new ChangeValueEditor(binding, node);
}

} // namespace sheetsmith::ui
