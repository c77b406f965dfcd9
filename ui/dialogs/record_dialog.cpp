#include "ui/dialogs/record_dialog.h"

#include "model/document/editing.h"
#include "model/document/records.h"
#include "model/package/catalog.h"
#include "model/store/store.h"
#include "model/world/commands.h"
#include "model/world/constraints.h"
#include "model/world/stored_files.h"
#include "model/world/writer.h"
#include "ui/dialogs/form_dialog.h"
#include "ui/editors/controls.h"
#include "ui/editors/derived_values.h"
#include "ui/editors/shape.h"
#include "ui/sheet/card_page.h"

#include <QFormLayout>
#include <QPushButton>
#include <algorithm>

namespace sheetsmith::ui {
namespace {

/// Binds editors to a record that is not stored yet. Each edit is checked as it comes, and the whole when it is stored.
class UnsavedRecord final : public Binding
{
public:
    UnsavedRecord(World& world, const QString& collection, Json data)
        : m_world(world)
        , m_uuid({}, collection, randomId())
        , m_schema(world.schema(collection, {}))
        , m_data(std::move(data))
    {}

    World& world() const override { return m_world; }
    Uuid holder() const override { return m_uuid; }
    const DocumentSchema& schema() const override { return *m_schema; }
    Json value(const Path& path) const override { return m_data.at(path); }
    const Preparation& preparation() const override { return m_preparation; }
    const DerivedValues& derived() const override { return m_derived; }

    Result<Outcome> apply(const QList<Edit>& edits, const QString&) override
    {
        return guarded([&] {
            Outcome outcome;
            Json changed = m_data;
            for (const Edit& edit : edits)
                changed = applyEdit(*m_schema, changed, edit, outcome.notices);
            m_data = changed;
            holdFiles();
            showValues();
            return outcome;
        });
    }

    void commitPending() override
    {
        for (Editor* editor : m_page->findChildren<Editor*>())
            editor->commitPending();
    }
    /// No sheet can open behind a dialog.
    void open(const Uuid&) override {}
    void reveal(const Path& path) override { m_page->reveal(path); }
    /// The editors show their remarks themselves.
    void tell(const QString&) override {}
    void viewsChanged() override {}

    /// It must be deleted before this.
    CardPage* createPage(QWidget* parent)
    {
        m_page = new CardPage(*this, parent);
        showValues();
        return m_page;
    }

    QList<FieldNode> fields() const
    {
        QList<FieldNode> nodes = m_schema->children(m_schema->root(), m_data);
        nodes.removeIf([this](const FieldNode& node) {
            return automaticKeys().contains(node.path.last()) || !isShown(*this, node);
        });
        return nodes;
    }

    Result<Outcome> create() const
    {
        return m_world.write({}, [this](Writer& writer) {
            for (const QByteArray& content : m_files)
                writer.storeFile({}, content);
            createDocument(m_world, m_uuid.kind(), {}, m_data).orThrow();
        });
    }

private:
    /// The world keeps a file only while a stored document holds it, or until the end of the write that brings it.
    void holdFiles()
    {
        for (const FileUse& use : filesIn(m_data)) {
            const QString hash = use.value["sha256"].toString();
            if (!m_files.contains(hash))
                m_files.insert(hash, m_world.store().files().contentOf(hash));
        }
    }

    void showValues()
    {
        m_derived = DerivedValues(*m_world.catalog(), m_schema, m_data, {m_data, m_data});
        m_page->showFields(fields());
    }

    World& m_world;
    Uuid m_uuid;
    SchemaPtr m_schema;
    Json m_data;
    QHash<QString, QByteArray> m_files;
    Preparation m_preparation;
    DerivedValues m_derived;
    CardPage* m_page = nullptr;
};

class RecordDialog final : public FormDialog
{
    Q_DECLARE_TR_FUNCTIONS(RecordDialog)

public:
    RecordDialog(QWidget* parent, World& world, const QString& collection, const Json& data, const QString& hint)
        : FormDialog(parent, tr("New Record in %1").arg(collection), tr("Create"))
        , m_record(world, collection, data)
        , m_page(m_record.createPage(this))
    {
        setObjectName("recordDialog");
        QStringList required;
        for (const FieldNode& node : m_record.fields()) {
            if (node.field->isRequired() && !node.field->isGuessed() && node.field->option("default").isAbsent())
                required.append(m_record.schema().label(node));
        }
        if (!hint.isEmpty() || !required.isEmpty())
            form()->addRow(hintLabel(hint.isEmpty() ? tr("Required: %1").arg(required.join(", ")) : hint));
        form()->addRow(m_page);
        const int lines = std::clamp(10 + 3 * int(m_record.fields().size()), 16, 36);
        resize(fontMetrics().horizontalAdvance('x') * 90, fontMetrics().height() * lines);
        focusInput(*m_page, {});
    }
    ~RecordDialog() override
    {
        retireEditors(*m_page);
        delete m_page;
    }
    Q_DISABLE_COPY_MOVE(RecordDialog)

    Uuid run()
    {
        exec();
        return m_created;
    }

    void accept() override
    {
        m_record.commitPending();
        for (const Editor* editor : m_page->findChildren<Editor*>()) {
            if (!editor->isRetired() && editor->hasRefusedTyping()) {
                refuse(editor->node().path, tr("This value cannot be stored."));
                return;
            }
        }
        const Result<Outcome> outcome = m_record.create();
        if (!outcome) {
            refuse(parsePath(outcome.error().field), outcome.error().cause);
            return;
        }
        m_created = outcome->created.value(0);
        QDialog::accept();
    }

private:
    void refuse(const Path& path, const QString& cause)
    {
        const QString label = m_record.schema().labelTrail(path, m_record.value({})).join(" › ");
        complain(label.isEmpty() ? cause : tr("%1: %2").arg(label, cause), actionButton());
        m_page->reveal(path);
    }

    UnsavedRecord m_record;
    CardPage* m_page;
    Uuid m_created;
};

class CollectionDialog final : public FormDialog
{
    Q_DECLARE_TR_FUNCTIONS(CollectionDialog)

public:
    CollectionDialog(QWidget* parent, World& world)
        : FormDialog(parent, tr("New Collection"), tr("Create"))
        , m_world(world)
    {
        setObjectName("collectionDialog");
        m_name->setObjectName("name");
        m_name->setMinimumWidth(fontMetrics().horizontalAdvance('x') * 40);
        form()->addRow(tr("&Name:"), m_name);
        form()->addRow(QString(), hintLabel(tr("It starts with one empty record. The fields that you add to a record "
                                               "are offered in the next.")));
        m_name->setFocus();
    }

    Uuid run()
    {
        exec();
        return m_created;
    }

    void accept() override
    {
        const QString name = m_name->text().trimmed();
        if (!isCollectionName(name)) {
            complain(tr("A collection’s name is one word, such as “movies”, and none of Foundry’s kinds."), m_name);
        } else if (m_world.collections().contains(name, Qt::CaseInsensitive)) {
            complain(tr("There is a collection of that name already."), m_name);
        } else if (const Result<Outcome> outcome = createDocument(m_world, name, {}, Json::object()); !outcome) {
            complain(outcome.error().cause, m_name);
        } else {
            m_created = outcome->created.value(0);
            QDialog::accept();
        }
    }

private:
    World& m_world;
    QLineEdit* m_name = new QLineEdit;
    Uuid m_created;
};

} // namespace

Uuid askAndCreateRecord(QWidget* parent, World& world, const QString& collection)
{
    return RecordDialog(parent, world, collection, Json::object(), {}).run();
}

bool hasUniqueValues(const World& world, const Uuid& record)
{
    return isRecord(record) && !uniqueValuesOf(*world.catalog(), record, world.source(record).valueOr({})).isEmpty();
}

Uuid askAndDuplicateRecord(QWidget* parent, World& world, const Uuid& record)
{
    Json data = world.source(record).valueOr(Json::object());
    for (const QString& key : automaticKeys())
        data.remove(key);
    QStringList labels;
    for (const UniqueValue& value : uniqueValuesOf(*world.catalog(), record, data))
        labels.append(world.schema(record.kind(), {})->labelTrail(value.path, data).join(" › "));
    return RecordDialog(parent, world, record.kind(), data,
                        RecordDialog::tr("The copy needs a value of its own for: %1").arg(labels.join(", ")))
        .run();
}

Uuid askAndStartCollection(QWidget* parent, World& world)
{
    return CollectionDialog(parent, world).run();
}

} // namespace sheetsmith::ui
