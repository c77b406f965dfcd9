#include "ui/designer/live_sheet.h"

#include "model/document/kinds.h"
#include "model/package/catalog.h"
#include "model/package/model_files.h"
#include "model/world/writer.h"
#include "ui/browser/labels.h"
#include "ui/editors/controls.h"
#include "ui/sheet/sheet.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QTimer>

namespace sheetsmith::ui {
namespace {

/// The copy is migrated already.
Package withoutMigrations(Package package)
{
    package.files.removeIf([](const auto& file) { return file.key().startsWith("migrations/"); });
    return package;
}

} // namespace

LiveSheet::LiveSheet(const DesignDesk& desk)
    : m_desk(desk)
    , m_documents(new QComboBox)
    , m_notice(hintLabel())
    , m_due(new QTimer(this))
{
    setObjectName("liveSheet");
    m_documents->setObjectName("previewDocument");
    m_documents->setAccessibleName(tr("Document to preview"));
    m_documents->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_documents->setMaxVisibleItems(24);
    m_documents->setStyleSheet("combobox-popup: 0");
    m_notice->setObjectName("previewNotice");
    m_notice->setAlignment(Qt::AlignCenter);
    m_notice->setMargin(24);
    auto* bar = new QHBoxLayout;
    bar->setContentsMargins(10, 4, 10, 4);
    bar->setSpacing(8);
    bar->addWidget(literalLabel(tr("Preview")));
    bar->addWidget(m_documents, 1);
    bar->addWidget(captionLabel(tr("Edits here are not kept")));
    QBoxLayout* stack = stackLayout(this);
    stack->setSpacing(0);
    stack->addLayout(bar);
    stack->addWidget(hairline());
    stack->addWidget(m_notice, 1);

    // The pages answer first, and a run of changes costs one sheet.
    m_due->setSingleShot(true);
    m_due->setInterval(120);
    connect(m_due, &QTimer::timeout, this, &LiveSheet::refresh);
    connect(m_documents, &QComboBox::activated, m_due, [this] { m_due->start(); });
    connect(&desk.session(), &DesignSession::changed, m_due, [this] { m_due->start(); });
    connect(&desk.world(), &World::changed, this, [this](const ChangeSet& changes) {
        if (changes.listing || changes.everything)
            m_listed.clear();
        if (m_listed.isEmpty() || changes.touches(m_documents->currentData().value<Uuid>()))
            m_due->start();
    });
    connect(&desk.world(), &World::schemasChanged, this, [this] {
        dropSheet();
        m_scratch.reset();
        m_due->start();
    });
}

LiveSheet::~LiveSheet()
{
    dropSheet();
}

void LiveSheet::setModelFile(const QString& file)
{
    m_file = file;
    m_due->start();
}

void LiveSheet::dropSheet()
{
    delete std::exchange(m_sheet, nullptr);
}

void LiveSheet::refresh()
{
    const Result<Uuid> copy = guarded([this] {
        findSubtype();
        listDocuments();
        return copyToScratch();
    });
    if (!copy || (m_sheet && m_sheet->uuid() != *copy))
        dropSheet();
    if (copy && !m_sheet) {
        m_sheet = new Sheet(*m_scratch, *copy, this);
        static_cast<QBoxLayout*>(layout())->addWidget(m_sheet, 1);
    }
    if (m_kind.isEmpty()) {
        m_documents->clear();
        m_listed.clear();
    }
    m_documents->setEnabled(!m_kind.isEmpty());
    m_notice->setText(copy ? QString() : copy.error().text());
    m_notice->setVisible(!copy);
}

void LiveSheet::findSubtype()
{
    const Catalog& catalog = *m_desk.session().catalog();
    const Package& package = m_desk.draft().package;
    const QString earlier = std::exchange(m_kind, {}) + '.' + m_type;
    if (!package.files.contains(m_file))
        fail(tr("A subtype's sheet is shown here as you design it."));
    if (stemOf(m_file).contains('.')) {
        std::tie(m_kind, m_type) = catalog.subtypeOfFile(package, m_file);
        return;
    }
    for (const DefinitionUse& use : usesOf(catalog, package.id, {m_file})) {
        if (!use.kind.isEmpty() && (m_kind.isEmpty() || use.kind + '.' + use.type == earlier)) {
            m_kind = use.kind;
            m_type = use.type;
        }
    }
    if (m_kind.isEmpty())
        fail(tr("No subtype extends or embeds this model yet."));
}

void LiveSheet::listDocuments()
{
    QString stored = m_type;
    const QList<Json>& steps = m_desk.draft().steps.items();
    for (auto step = steps.rbegin(); step != steps.rend(); ++step) {
        const QString type = (*step)["type"].toString();
        if ((*step)["op"] == Json("renameType") && (*step)["to"] == Json(stored) && type.startsWith(m_kind + '.'))
            stored = type.section('.', 1);
    }
    if (std::exchange(m_listed, m_kind + '.' + stored) == m_kind + '.' + stored)
        return;
    const Uuid chosen = m_documents->currentData().value<Uuid>();
    m_documents->clear();
    for (const Entry& entry : m_desk.world().list({.kind = m_kind, .type = stored}).orThrow()) {
        m_documents->addItem(shownName(entry.name), QVariant::fromValue(entry.uuid));
        if (entry.uuid == chosen)
            m_documents->setCurrentIndex(m_documents->count() - 1);
    }
    m_documents->addItem(tr("A new document"));
}

Json LiveSheet::shownSource() const
{
    if (const auto chosen = m_documents->currentData().value<Uuid>(); !chosen.isNull())
        return m_desk.session().migratedSource(chosen).orThrow();
    const Catalog& catalog = *m_desk.session().catalog();
    const FieldPtr system = catalog.declaredSchema(m_kind, m_type)->root().field->child("system");
    if (system->children().isEmpty())
        fail(tr("Add a field, and the sheet appears here."));
    Json source = Json::object({{"_id", idFrom((m_kind + m_type).toUtf8())},
                                {"name", catalog.localizer().typeLabel(m_kind, m_type)},
                                {"type", m_type}});
    source.set("system", system->startingValue());
    return source;
}

Uuid LiveSheet::copyToScratch()
{
    const World& world = m_desk.world();
    const Package draft = withoutMigrations(m_desk.draft().package);
    if (!m_scratch) {
        QList<Package> packages;
        const QStringList images = world.embeddedAssets();
        for (const Package& each : m_desk.session().catalog()->packages()) {
            Package package = withoutMigrations(each);
            const QString root = package.assetRoot() + '/';
            for (const QString& image : images) {
                if (image.startsWith(root))
                    package.files.insert(image.mid(root.size()), world.asset(image));
            }
            packages.append(package);
        }
        m_scratch = World::create(m_folder.filePath(QString::number(++m_worldsMade)), packages).orThrow();
        m_scratch->setLanguage(world.localizer().language());
        m_scratch->setAssetFolders(world.assetFolders()).orThrow();
    }
    Json source = shownSource();
    source.remove("folder");
    Uuid copy({}, m_kind, source["_id"].toString());
    // A page or an effect needs a document to hold it.
    for (const DocumentKind& holder : findKind(m_kind)->primary ? QList<DocumentKind>() : documentKinds()) {
        if (const EmbeddedCollection* collection = holder.collectionOf(m_kind); collection && holder.primary) {
            source = Json::object(
                {{"_id", source["_id"]}, {"name", holder.label()}, {collection->key, Json::array({source})}});
            copy = Uuid({}, holder.name, copy.id()).child(m_kind, copy.id());
            break;
        }
    }
    if (m_sheet && m_sheet->uuid() != copy)
        dropSheet();
    m_scratch
        ->write(tr("Preview"),
                [&](Writer& writer) {
                    for (const Package& known : QList<Package>(m_scratch->packages())) {
                        if (known.id == draft.id && known.files != draft.files)
                            writer.putPackage(draft);
                    }
                    writer.put(copy.top(), source);
                })
        .orThrow();
    return copy;
}

} // namespace sheetsmith::ui
