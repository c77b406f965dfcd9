#include "ui/designer/definition_form.h"

#include "model/package/catalog.h"
#include "model/package/model_files.h"
#include "model/schema/field_kinds.h"
#include "ui/common/wheel_guard.h"
#include "ui/designer/choices_table.h"
#include "ui/designer/design_words.h"
#include "ui/editors/controls.h"
#include "ui/editors/prompt.h"
#include "ui/translations/text_grid_model.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QPushButton>

namespace sheetsmith::ui {
namespace {

QFormLayout* definitionLayout(QWidget* parent)
{
    auto* form = new QFormLayout(parent);
    form->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    form->setContentsMargins({});
    return form;
}

} // namespace

DefinitionForm::DefinitionForm(DesignDesk& desk)
    : m_desk(desk)
{
    setObjectName("definitionForm");
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setMinimumWidth(fontMetrics().horizontalAdvance('x') * 42);
}

void DefinitionForm::showRow(const DefinitionRow& row)
{
    m_row = row;
    m_textKeys =
        row.definition.isAbsent()
            ? QStringList()
            : guarded([&] { return textKeysOf(*m_desk.session().catalog(), row.package, row.address); }).valueOr({});
    const QString purpose =
        QStringList{row.definition.isAbsent() ? "none" : "some", row.address.slot(), row.definition["type"].toString(),
                    row.borrowed ? pathText(row.address.path) + row.address.file : "",
                    stemOf(row.address.file).contains('.') ? "subtype" : ""}
            .join('/');
    if (std::exchange(m_builtFor, purpose) != purpose)
        build();
    refresh();
}

void DefinitionForm::focusKey()
{
    if (auto* key = widget()->findChild<QLineEdit*>("key")) {
        key->setFocus();
        key->selectAll();
    }
}

void DefinitionForm::refresh()
{
    for (const auto& refresher : std::as_const(m_refreshers))
        refresher();
}

void DefinitionForm::build()
{
    const QString focused = holdsFocus(*this) ? window()->focusWidget()->objectName() : QString();
    // One of its inputs may be at work.
    if (QWidget* old = takeWidget())
        old->deleteLater();
    m_refreshers.clear();
    auto* page = new QWidget;
    QBoxLayout* stack = stackLayout(page);
    stack->setContentsMargins(12, 12, 12, 12);
    stack->setSpacing(8);
    const auto addSection = [&] {
        auto* section = new QWidget;
        stack->addWidget(section);
        m_form = definitionLayout(section);
        return section;
    };
    const QString slot = m_row.address.slot();
    const QString variantKind = slot == u"types" ? "EmbeddedDataField" : "";
    const FieldKind* kind = findFieldKind(m_row.definition["type"].toString(variantKind));
    if (m_row.borrowed) {
        addSection();
        addOrigin();
    }
    addSection()->setEnabled(!m_row.borrowed);
    if (m_row.definition.isAbsent()) {
        m_form->addRow(hintLabel(tr("Add a subtype, such as a character or a weapon, and then give it fields.")));
    } else if (slot.isEmpty()) {
        addModelInputs();
    } else if (kind) {
        if (slot != u"element")
            addKey();
        if (slot != u"types")
            addKind();
        addLanguage();
        addText("label", tr("Label"));
        if (slot == u"types") {
            addOption(*kind, "model");
        } else {
            addText("hint", tr("Hint"));
            m_form->addRow(hairline());
            addOptions(*kind);
        }
    }
    stack->addStretch();
    setWidget(page);
    page->show();
    if (QWidget* same = focused.isEmpty() ? nullptr : page->findChild<QWidget*>(focused))
        same->setFocus();
}

void DefinitionForm::addInput(const QString& name, const QString& caption, const OptionInput& input,
                              const std::function<std::pair<Json, Json>()>& valueAndFallback)
{
    input.widget->setObjectName(name);
    input.widget->setAccessibleName(caption);
    if (qobject_cast<QCheckBox*>(input.widget))
        m_form->addRow(input.widget);
    else
        m_form->addRow(caption, input.widget);
    m_refreshers.append([=] { std::apply(input.show, valueAndFallback()); });
}

void DefinitionForm::addOrigin()
{
    const QString origin = stemOf(m_row.address.file);
    m_form->addRow(hintLabel(tr("This field is defined in %1.").arg(origin)));
    if (m_row.package != m_desk.draft().package.id)
        return;
    auto* go = new QPushButton(tr("Edit It There"));
    go->setObjectName("editOrigin");
    connect(go, &QPushButton::clicked, this, [this] { emit addressRequested(FieldAddress(m_row.address)); });
    m_form->addRow(go);
}

void DefinitionForm::addKey()
{
    const auto rename = [this](const Json& typed) {
        const FieldAddress old = m_row.address;
        const QString name = typed.toString();
        FieldAddress now = old;
        const bool done = m_desk.change(tr("Rename"), [&](DraftEditor& editor) {
            const QString stem = stemOf(old.file);
            if (old.path.isEmpty())
                now = {editor.renameModel(old.file, stem.left(stem.indexOf('.') + 1) + name)};
            else
                now = old.slot() == u"types" ? editor.renameVariant(old, name)
                                             : editor.moveField(old, old.holder(), name);
        });
        if (done)
            emit addressRequested(now);
    };
    addInput("key", tr("Key"), OptionInputs::line(rename), [this] {
        const QString stem = stemOf(m_row.address.file);
        return std::pair(
            Json(m_row.address.path.isEmpty() ? stem.mid(stem.indexOf('.') + 1) : m_row.address.path.last()), Json());
    });
}

void DefinitionForm::addKind()
{
    auto* box = new WheelGuarded<QComboBox>;
    box->setObjectName("kind");
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    DesignWords::offerKinds(*box);
    m_form->addRow(tr("Kind"), box);
    m_refreshers.append([this, box] { box->setCurrentIndex(box->findData(m_row.definition["type"].toString())); });
    // Each change of kind converts values, so the keys that walk through the kinds open the list instead.
    OptionInputs::chooseOnlyFromList(*box);
    connect(box, &QComboBox::activated, this, [this, box] {
        emit kindRequested(box->currentData().toString());
        refresh();
    });
}

void DefinitionForm::addLanguage()
{
    auto* box = new WheelGuarded<QComboBox>;
    box->setObjectName("textLanguage");
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_form->addRow(tr("Language"), box);
    m_refreshers.append([this, box] {
        box->clear();
        const auto offer = [box](const QString& code, const QString& name) {
            if (box->findData(code) < 0)
                box->addItem(name, code);
        };
        for (const Json& each : m_desk.draft().package.manifest["languages"].items())
            offer(each["lang"].toString(), each["name"].toString(each["lang"].toString()));
        offer("en", "English");
        offer(m_desk.language(), languageCaption(m_desk.language()));
        box->addItem(tr("Another…"));
        box->setCurrentIndex(box->findData(m_desk.language()));
    });
    connect(box, &QComboBox::activated, this, [this, box] {
        const QString code = box->currentData().toString();
        m_desk.setLanguage(code.isEmpty() ? m_desk.language() : code);
        if (!code.isEmpty())
            return;
        askText(this, {tr("Another Language"), tr("Its code, such as de or pt-BR:")}, [this](const QString& typed) {
            const Status fit =
                guarded([&] { Draft(m_desk.draft()).setText(typed.trimmed(), "SHEETSMITH_TRIAL", "x"); });
            if (fit)
                m_desk.setLanguage(typed.trimmed());
            return fit ? QString() : fit.error().cause;
        });
    });
}

void DefinitionForm::addModelInputs()
{
    addKey();
    if (stemOf(m_row.address.file).contains('.')) {
        addLanguage();
        const auto setName = [this](const Json& name) {
            m_desk.change(tr("Change the Name"), [&](DraftEditor& editor) {
                editor.draft().setText(m_desk.language(), editor.typeLabelKey(m_row.address.file), name.toString());
            });
        };
        addInput("typeName", tr("Name"), OptionInputs::line(setName), [this] {
            const QString own = m_desk.text(m_desk.typeLabelKey(m_row.address.file));
            return std::pair(own.isEmpty() ? Json() : Json(own), Json(m_desk.modelTitle(m_row.address.file)));
        });
    }
    const auto bases = [this] {
        QStringList names = m_desk.sharedModels();
        names.removeAll(stemOf(m_row.address.file));
        return names;
    };
    const auto add = [this](const QString& option, const QString& caption, const OptionInput& input) {
        addInput(option, caption, input, [this, option] { return std::pair(m_row.definition[option], Json()); });
    };
    add("extends", tr("Extends"), OptionInputs::someOf(bases, optionSetter("extends", tr("Extends"))));
    m_form->addRow(hairline());
    const QString prefixes = DesignWords::option("localizationPrefixes");
    add("localizationPrefixes", prefixes, OptionInputs::texts(optionSetter("localizationPrefixes", prefixes)));
    const QString migrates = DesignWords::option("migrates");
    add("migrates", migrates, OptionInputs::check(migrates, optionSetter("migrates", migrates)));
}

void DefinitionForm::addText(const QString& property, const QString& caption)
{
    const auto commit = [=, this](const Json& text) {
        m_desk.change(tr("Change “%1”").arg(caption), [&](DraftEditor& editor) {
            editor.setFieldText(m_row.address, property, m_desk.language(), text.toString());
        });
    };
    addInput(property + "Text", caption, OptionInputs::line(commit), [this, property] {
        const Localizer& localizer = m_desk.session().catalog()->localizer();
        QString own;
        QString shown;
        for (const QString& key : std::as_const(m_textKeys)) {
            own = own.isEmpty() ? m_desk.text(key + '.' + property) : own;
            shown = shown.isEmpty() ? localizer.find(key + '.' + property) : shown;
        }
        if (shown.isEmpty() && m_row.definition.contains(property))
            shown = localizer.text(m_row.definition[property].toString());
        if (shown.isEmpty() && property == u"label" && m_row.address.slot() != u"element")
            shown = labelFromKey(m_row.address.path.last());
        return std::pair(own.isEmpty() ? Json() : Json(own), shown.isEmpty() ? Json() : Json(shown));
    });
}

void DefinitionForm::addOptions(const FieldKind& kind)
{
    // The tree and the inputs above stand for these.
    static const QStringList elsewhere{"type", "fields", "element", "types"};
    static const QStringList seldom{"readonly",
                                    "label",
                                    "hint",
                                    "placeholder",
                                    "validationError",
                                    "validate",
                                    "guessed",
                                    "rare",
                                    "mixed",
                                    "trim",
                                    "textSearch",
                                    "randomInitial",
                                    "localizationPrefixes",
                                    "migrates",
                                    "scripts",
                                    "expandKeys",
                                    "validateKey",
                                    "open",
                                    "exact"};
    QStringList options = QStringList{"initial"} + kind.options + commonOptions();
    options.removeDuplicates();
    for (const QString& option : std::as_const(options)) {
        if (!elsewhere.contains(option) && !seldom.contains(option))
            addOption(kind, option);
    }
    auto* rest = new QWidget;
    auto* more = new Heading(false, nullptr);
    more->setObjectName("moreOptions");
    more->setTitle(tr("More options"));
    more->setChecked(m_showsAll);
    m_form->addRow(more);
    m_form->addRow(rest);
    rest->setVisible(m_showsAll);
    connect(more, &Heading::toggled, rest, [this, rest](bool on) { rest->setVisible(m_showsAll = on); });
    m_form = definitionLayout(rest);
    addText("placeholder", tr("Example"));
    for (const QString& option : std::as_const(options)) {
        if (seldom.contains(option))
            addOption(kind, option);
    }
}

void DefinitionForm::addOption(const FieldKind& kind, const QString& option)
{
    const QString caption = DesignWords::option(option);
    if (OptionInputs::holdsChoices(kind, option)) {
        auto* table = new ChoicesTable(m_desk, option);
        table->setObjectName(option);
        m_form->addRow(literalLabel(caption));
        m_form->addRow(table);
        m_refreshers.append([this, table] { table->showChoices(m_row.address, m_row.definition); });
        return;
    }
    if (option == u"initial" && kind.content == FieldKind::Content::Variants) {
        addInitialVariant(caption);
        return;
    }
    const auto models = [this] {
        QList<JsonMember> offered;
        for (const QString& name : m_desk.sharedModels())
            offered.append({name, name});
        return offered;
    };
    const OptionInput::Commit commit = optionSetter(option, caption);
    const OptionInput input =
        option == u"model" ? OptionInputs::oneOf(models, commit) : OptionInputs::forOption(kind, option, commit);
    if (input.widget->toolTip().isEmpty())
        input.widget->setToolTip(literalToolTip(option));
    addInput(option, caption, input,
             [this, option] { return std::pair(m_row.definition[option], usualValue(option)); });
}

void DefinitionForm::addInitialVariant(const QString& caption)
{
    const auto variants = [this] {
        QList<JsonMember> offered;
        for (const QString& name : m_row.definition["types"].keys())
            offered.append({name, Json::object({{"type", name}})});
        return offered;
    };
    addInput("initial", caption, OptionInputs::oneOf(variants, optionSetter("initial", caption)), [this] {
        return std::pair(Json::object({{"type", m_row.definition["initial"]["type"].toString()}}), Json());
    });
}

OptionInput::Commit DefinitionForm::optionSetter(const QString& option, const QString& caption)
{
    return [=, this](const Json& value) {
        const bool done = m_desk.change(tr("Change “%1”").arg(caption), [&](DraftEditor& editor) {
            editor.setOption(m_row.address, option, value);
            if (option == u"model")
                editor.setOption(m_row.address, "fields",
                                 value.isAbsent() ? Json::object(m_row.definition["fields"].members()) : Json());
        });
        if (!done)
            refresh();
    };
}

/// What holds if the definition does not say, which may depend on its other options.
Json DefinitionForm::usualValue(const QString& option) const
{
    if (option == u"persisted" || option == u"expandKeys" || option == u"empty" ||
        (option == u"required" && m_row.address.slot() == u"element"))
        return true;
    Json sample = newDefinition(m_row.definition["type"].toString("SchemaField"));
    for (const char* decisive : {"choices", "guessed"})
        sample.set(decisive, option == decisive ? Json() : m_row.definition[decisive]);
    const FieldPtr field = readField(sample).valueOr({});
    return field ? field->options()[option] : Json();
}

} // namespace sheetsmith::ui
