#include "ui/designer/field_dialogs.h"

#include "model/document/kinds.h"
#include "model/package/catalog.h"
#include "model/schema/field_kinds.h"
#include "ui/common/chrome.h"
#include "ui/designer/design_words.h"
#include "ui/dialogs/form_dialog.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QPushButton>

namespace sheetsmith::ui {
namespace {

/// A form whose action is a change of the draft. It stays open while that is refused.
class DesignQuestion : public FormDialog
{
    Q_DECLARE_TR_FUNCTIONS(DesignQuestion)

public:
    DesignQuestion(QWidget* parent, const char* name, const QString& title, const QString& action)
        : FormDialog(parent, title, action)
    {
        setObjectName(name);
        setMinimumWidth(fontMetrics().horizontalAdvance('x') * 56);
    }

    using FormDialog::form;

    template <typename Input>
    Input* add(const char* name, const QString& caption)
    {
        auto* input = new Input;
        input->setObjectName(name);
        form()->addRow(caption, input);
        if (!focusWidget())
            input->setFocus();
        return input;
    }

    /// Its text follows the name until the user types one.
    QLineEdit* addKeyAfter(QLineEdit* name)
    {
        auto* key = add<QLineEdit>("key", tr("&Key:"));
        key->setToolTip(tr("What files, formulas and scripts call it"));
        connect(name, &QLineEdit::textChanged, key, [key](const QString& text) {
            if (!key->isModified())
                key->setText(DesignWords::keyFrom(text));
        });
        return key;
    }

    bool change(DesignDesk& desk, QWidget* blamed, const std::function<void(DraftEditor&)>& act)
    {
        m_attempt = [&] {
            const Status done = desk.session().change(windowTitle(), act);
            if (!done)
                complain(done.error().cause, blamed);
            return bool(done);
        };
        return exec() == Accepted;
    }

    void accept() override
    {
        if (!m_attempt || m_attempt())
            QDialog::accept();
    }

private:
    std::function<bool()> m_attempt;
};

/// A first text goes into English too, which every other language falls back to.
void giveFirstLabel(DraftEditor& editor, const FieldAddress& field, const QString& language, const QString& typed)
{
    const QString text = typed.trimmed();
    if (text.isEmpty() || text == field.path.last())
        return;
    editor.setFieldText(field, "label", "en", text);
    if (language != u"en")
        editor.setFieldText(field, "label", language, text);
}

} // namespace

QString askAndAddModel(QWidget* parent, DesignDesk& desk, bool shared)
{
    DesignQuestion dialog(parent, "addModelDialog",
                          shared ? DesignQuestion::tr("Add a Shared Model") : DesignQuestion::tr("Add a Subtype"),
                          DesignQuestion::tr("Add"));
    auto* name = dialog.add<QLineEdit>("name", DesignQuestion::tr("&Name:"));
    QString file;
    if (shared) {
        dialog.form()->addRow(hintLabel(DesignQuestion::tr("It holds fields that several subtypes extend or embed.")));
        const bool done = dialog.change(desk, name, [&](DraftEditor& editor) {
            const QString key = DesignWords::keyFrom(name->text());
            file = editor.addModel(key.left(1).toUpper() + key.mid(1));
        });
        return done ? file : QString();
    }
    QLineEdit* key = dialog.addKeyAfter(name);
    auto* kind = dialog.add<QComboBox>("kind", DesignQuestion::tr("Subtype &of:"));
    for (const DocumentKind& each : documentKinds()) {
        if (each.typed)
            kind->addItem(each.label(), each.name);
    }
    kind->setCurrentIndex(kind->findData("Actor"));
    const bool done = dialog.change(desk, key, [&](DraftEditor& editor) {
        file = editor.addModel(kind->currentData().toString() + '.' + key->text().trimmed());
        const QString label = editor.typeLabelKey(file);
        if (desk.session().catalog()->localizer().find(label).isEmpty())
            editor.draft().setText("en", label, name->text().trimmed());
        editor.draft().setText(desk.language(), label, name->text().trimmed());
    });
    return done ? file : QString();
}

std::optional<FieldAddress> askAndAddField(QWidget* parent, DesignDesk& desk, const FieldAddress& holder,
                                           qsizetype index)
{
    DesignQuestion dialog(parent, "addFieldDialog", DesignQuestion::tr("Add a Field"), DesignQuestion::tr("Add"));
    auto* label = dialog.add<QLineEdit>("name", DesignQuestion::tr("&Label:"));
    QLineEdit* key = dialog.addKeyAfter(label);
    auto* kind = dialog.add<QComboBox>("kind", DesignQuestion::tr("K&ind:"));
    auto* entries = dialog.add<QComboBox>("entries", DesignQuestion::tr("&Entries:"));
    auto* variant = dialog.add<QLineEdit>("variant", DesignQuestion::tr("First &variant:"));
    DesignWords::offerKinds(*kind);
    DesignWords::offerKinds(*entries);
    const auto followKinds = [=] {
        const auto holds = [](const QComboBox* box, FieldKind::Content content) {
            return box->isEnabled() && findFieldKind(box->currentData().toString())->content == content;
        };
        entries->setEnabled(holds(kind, FieldKind::Content::Element));
        variant->setEnabled(holds(kind, FieldKind::Content::Variants) || holds(entries, FieldKind::Content::Variants));
    };
    followKinds();
    for (QComboBox* box : {kind, entries})
        QObject::connect(box, &QComboBox::currentIndexChanged, variant, followKinds);
    const bool done = dialog.change(desk, key, [&](DraftEditor& editor) {
        Json definition = newDefinition(kind->currentData().toString());
        if (definition.contains("element"))
            definition.set("element", newDefinition(entries->currentData().toString()));
        editor.addField(holder, key->text().trimmed(), definition, index);
        const FieldAddress added = holder.field(key->text().trimmed());
        giveFirstLabel(editor, added, desk.language(), label->text());
        if (const QString name = DesignWords::keyFrom(variant->text()); variant->isEnabled() && !name.isEmpty()) {
            const FieldAddress varied = definition.contains("element") ? added.element() : added;
            const FieldAddress first = varied.variant(editor.definition(varied)["types"].keys().value(0));
            giveFirstLabel(editor, editor.renameVariant(first, name), desk.language(), variant->text());
        }
    });
    return done ? std::optional(holder.field(key->text().trimmed())) : std::nullopt;
}

std::optional<FieldAddress> askAndAddVariant(QWidget* parent, DesignDesk& desk, const FieldAddress& field)
{
    DesignQuestion dialog(parent, "addVariantDialog", DesignQuestion::tr("Add a Variant"), DesignQuestion::tr("Add"));
    auto* label = dialog.add<QLineEdit>("name", DesignQuestion::tr("&Label:"));
    QLineEdit* key = dialog.addKeyAfter(label);
    const bool done = dialog.change(desk, key, [&](DraftEditor& editor) {
        giveFirstLabel(editor, editor.addVariant(field, key->text().trimmed()), desk.language(), label->text());
    });
    return done ? std::optional(field.variant(key->text().trimmed())) : std::nullopt;
}

std::optional<QString> askKeyOfMap(QWidget* parent, const QStringList& fields)
{
    DesignQuestion dialog(parent, "mapKeyDialog", DesignQuestion::tr("Turn the List into a Map"),
                          DesignQuestion::tr("Turn into a Map"));
    dialog.form()->addRow(hintLabel(
        DesignQuestion::tr("A map finds each entry by a key, so no two entries of a document may have the same.")));
    auto* key = dialog.add<QComboBox>("keyField", DesignQuestion::tr("The &key is:"));
    for (const QString& field : fields)
        key->addItem(field, field);
    key->addItem(DesignQuestion::tr("The entry's position"));
    return dialog.exec() == QDialog::Accepted ? std::optional(key->currentData().toString()) : std::nullopt;
}

std::optional<QString> askFieldForKeys(QWidget* parent)
{
    DesignQuestion dialog(parent, "listKeyDialog", DesignQuestion::tr("Turn the Map into a List"),
                          DesignQuestion::tr("Turn into a List"));
    dialog.form()->addRow(
        hintLabel(DesignQuestion::tr("Each entry keeps its key in this field. Leave it empty to drop the keys.")));
    auto* field = dialog.add<QLineEdit>("keyField", DesignQuestion::tr("&Field:"));
    field->setText("key");
    field->selectAll();
    return dialog.exec() == QDialog::Accepted ? std::optional(field->text().trimmed()) : std::nullopt;
}

std::optional<DraftEditor::Values> askAboutValues(QWidget* parent, const QString& key)
{
    QMessageBox box(QMessageBox::Question, DesignQuestion::tr("Remove the Field"),
                    DesignQuestion::tr("Should the values of “%1” go too?").arg(key), QMessageBox::Cancel, parent);
    box.setTextFormat(Qt::PlainText);
    box.setInformativeText(DesignQuestion::tr("Values that are kept stay in the documents, without a field to check "
                                              "them. No document changes before Apply."));
    QPushButton* keep = box.addButton(DesignQuestion::tr("&Keep the Values"), QMessageBox::AcceptRole);
    QPushButton* remove = box.addButton(DesignQuestion::tr("&Delete the Values"), QMessageBox::DestructiveRole);
    remove->setObjectName("deleteValues");
    box.setDefaultButton(keep);
    box.exec();
    if (box.clickedButton() == remove)
        return DraftEditor::Values::Delete;
    return box.clickedButton() == keep ? std::optional(DraftEditor::Values::Keep) : std::nullopt;
}

} // namespace sheetsmith::ui
