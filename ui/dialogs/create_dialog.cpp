#include "ui/dialogs/create_dialog.h"

#include "model/document/kinds.h"

#include <QCollator>
#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

#include <algorithm>

namespace sheetsmith::ui {
namespace {

/// Creates the document when it is accepted, and stays open if that is refused.
class CreateDialog : public QDialog
{
    Q_DECLARE_TR_FUNCTIONS(CreateDialog)

public:
    CreateDialog(QWidget* parent, World& world, QString kind, Place place, const QString& type)
        : QDialog(parent)
        , m_world(world)
        , m_kind(std::move(kind))
        , m_place(std::move(place))
    {
        setObjectName("createDialog");
        setWindowTitle(tr("Create %1").arg(kindLabel(m_kind)));
        m_name->setObjectName("name");
        m_name->setMinimumWidth(fontMetrics().averageCharWidth() * 40);
        m_form->addRow(tr("&Name:"), m_name);
        addTypeRow(type);
        m_message->setObjectName("message");
        m_message->setTextFormat(Qt::PlainText);
        m_message->setWordWrap(true);
        m_message->hide();

        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
        buttons->button(QDialogButtonBox::Ok)->setText(tr("Create"));
        connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

        auto* layout = new QVBoxLayout(this);
        layout->setSizeConstraint(QLayout::SetFixedSize);
        layout->addLayout(m_form);
        layout->addWidget(m_message);
        layout->addWidget(buttons);
        typeChanged();
    }

    Uuid created() const { return m_created; }

    void accept() override
    {
        if (m_type && chosenType().isEmpty()) {
            tell(tr("Type the name of a type, such as “character” or “weapon”."), m_type);
            return;
        }
        const Json data = enteredData();
        const Result<Outcome> outcome = createDocument(m_world, m_kind, chosenType(), data, m_place);
        if (!outcome) {
            refused(outcome.error(), data);
            return;
        }
        m_created = outcome->created.value(0);
        QDialog::accept();
    }

private:
    /// A required field without an initial value.
    struct Question {
        FieldNode node;
        QList<Choice> choices;
        QWidget* input;

        bool picksVariant() const { return node.field->typeName() == u"TypedSchemaField"; }
    };

    QList<Subtype> offeredTypes() const
    {
        QList<Subtype> types;
        if (m_kind != "Folder") {
            types = m_world.subtypes(m_kind);
            types.removeIf([](const Subtype& type) { return !type.creatable; });
            return types;
        }
        for (const DocumentKind& kind : documentKinds()) {
            if (kind.primary && kind.name != "Folder")
                types.append({kind.name, kind.pluralLabel()});
        }
        const QCollator collator;
        std::sort(types.begin(), types.end(),
                  [&](const Subtype& a, const Subtype& b) { return collator(a.label, b.label); });
        return types;
    }

    /// In the pack that the document goes to, or else anywhere.
    QString commonestType(const QList<Subtype>& types) const
    {
        QHash<QString, std::pair<int, int>> uses;
        for (const Count& count : m_world.counts().valueOr({})) {
            if (count.kind != m_kind)
                continue;
            uses[count.type].first += count.pack == m_place.pack ? count.documents : 0;
            uses[count.type].second += count.documents;
        }
        const auto commonest = std::max_element(types.begin(), types.end(), [&](const Subtype& a, const Subtype& b) {
            return uses.value(a.key) < uses.value(b.key);
        });
        return commonest == types.end() ? QString() : commonest->key;
    }

    void addTypeRow(const QString& wanted)
    {
        const bool folder = m_kind == "Folder";
        const DocumentKind* kind = findKind(m_kind);
        // A pack or a parent folder decides what a folder holds.
        const bool decided = folder && !wanted.isEmpty() && !(m_place.pack.isEmpty() && m_place.folder.isEmpty());
        m_fixedType = wanted;
        if (decided || (!folder && !(kind && kind->typed)))
            return;
        const QList<Subtype> types = offeredTypes();
        // Only actors and items have no plain form.
        if (types.isEmpty() && m_kind != "Actor" && m_kind != "Item")
            return;

        m_type = new QComboBox;
        m_type->setObjectName("type");
        m_type->setMaxVisibleItems(20);
        for (const Subtype& type : types)
            m_type->addItem(type.key == u"base" ? kindLabel(m_kind) : type.label, type.key);
        const QString usual = folder ? QString("Actor") : commonestType(types);
        m_type->setCurrentIndex(std::max(0, m_type->findData(wanted.isEmpty() ? usual : wanted)));
        if (types.isEmpty()) {
            m_type->setEditable(true);
            m_type->lineEdit()->setPlaceholderText(tr("No types yet: name one"));
        }
        m_form->addRow(folder ? tr("&Holds:") : tr("&Type:"), m_type);
        connect(m_type, &QComboBox::currentTextChanged, this, &CreateDialog::typeChanged);
    }

    QString chosenType() const
    {
        if (!m_type)
            return m_fixedType;
        return m_type->isEditable() ? m_type->currentText().trimmed() : m_type->currentData().toString();
    }

    void typeChanged()
    {
        const bool named = m_type && m_kind != "Folder" && !chosenType().isEmpty();
        m_name->setPlaceholderText(named ? m_type->currentText() : kindLabel(m_kind));
        for (const Question& question : std::exchange(m_questions, {}))
            m_form->removeRow(question.input);
        m_message->hide();
    }

    Json enteredData() const
    {
        Json data = Json::object();
        const QString name = m_name->text().trimmed();
        data.set("name", name.isEmpty() ? m_name->placeholderText() : name);
        for (const Question& question : m_questions) {
            const Path& path = question.node.path;
            if (const auto* box = qobject_cast<QComboBox*>(question.input))
                data.setAt(question.picksVariant() ? childPath(path, "type") : path,
                           question.choices.value(box->currentIndex()).value);
            else if (const auto* line = qobject_cast<QLineEdit*>(question.input))
                data.setAt(path, question.node.field->fromText(line->text()));
        }
        return data;
    }

    void refused(const Error& error, const Json& data)
    {
        const Path path = parsePath(error.field);
        if (error.field.isEmpty() || error.field == "name" || error.field == "type") {
            tell(error.cause, m_name);
            return;
        }
        const SchemaPtr schema = m_world.schema(m_kind, m_kind == "Folder" ? QString() : chosenType());
        const QString label = schema->labelTrail(path, data).join(" › ");
        for (const Question& question : std::as_const(m_questions)) {
            // The chosen variant may need values of its own.
            const bool isInVariant = question.picksVariant() && path.size() > question.node.path.size();
            if (startsWith(path, question.node.path) && !isInVariant) {
                tell(tr("%1: %2").arg(label, error.cause), question.input);
                return;
            }
        }
        const FieldNode node = schema->nodeAt(path, data);
        const QList<Choice> choices = node.field->element() ? QList<Choice>() : schema->choices(node);
        QWidget* input = nullptr;
        if (choices.isEmpty()) {
            input = new QLineEdit;
        } else {
            auto* box = new QComboBox;
            for (const Choice& choice : choices)
                box->addItem(choice.label);
            connect(box, &QComboBox::currentIndexChanged, this, [this, path] { dropQuestionsInside(path); });
            input = box;
        }
        input->setObjectName(error.field);
        input->setAccessibleName(label);
        auto* caption = new QLabel(tr("%1:").arg(label));
        caption->setTextFormat(Qt::PlainText);
        m_form->addRow(caption, input);
        QWidget* lastInput = m_type ? static_cast<QWidget*>(m_type) : m_name;
        setTabOrder(m_questions.isEmpty() ? lastInput : m_questions.last().input, input);
        m_questions.append({node, choices, input});
        tell(tr("This type needs a value for %1.").arg(label), input);
    }

    void dropQuestionsInside(const Path& variant)
    {
        for (qsizetype i = m_questions.size() - 1; i >= 0; --i) {
            if (const Path& path = m_questions[i].node.path; path != variant && startsWith(path, variant))
                m_form->removeRow(m_questions.takeAt(i).input);
        }
    }

    void tell(const QString& text, QWidget* input)
    {
        m_message->setText(text);
        m_message->show();
        input->setFocus();
    }

    World& m_world;
    QString m_kind;
    Place m_place;
    QString m_fixedType;
    Uuid m_created;
    QList<Question> m_questions;
    QFormLayout* m_form = new QFormLayout;
    QLineEdit* m_name = new QLineEdit;
    QComboBox* m_type = nullptr;
    QLabel* m_message = new QLabel(this);
};

} // namespace

Uuid askAndCreate(QWidget* parent, World& world, const QString& kind, const Place& place, const QString& type)
{
    CreateDialog dialog(parent, world, kind, place, type);
    dialog.exec();
    return dialog.created();
}

} // namespace sheetsmith::ui
