#include "ui/dialogs/import_dialog.h"

#include "ui/browser/labels.h"
#include "ui/common/chrome.h"
#include "ui/dialogs/form_dialog.h"
#include "ui/dialogs/world_paths.h"

#include <QComboBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace sheetsmith::ui {
namespace {

class ImportDialog : public FormDialog
{
    Q_DECLARE_TR_FUNCTIONS(ImportDialog)

public:
    ImportDialog(QWidget* parent, const World* world, const QStringList& paths)
        : FormDialog(parent, tr("Import"), tr("Import"))
    {
        setObjectName("importDialog");
        addSourceRow();
        addPackRow(world);
        if (!world)
            addWorldRow();
        setPaths(paths);
        m_source->setFocus();
    }

    ImportRequest request() const
    {
        const int pack = m_pack->findText(m_pack->currentText());
        return {m_several.isEmpty() ? QStringList{typedPath(m_source)} : m_several,
                {pack < 0 ? m_pack->currentText().trimmed() : m_pack->itemData(pack).toString()},
                m_newWorld ? withWorldSuffix(typedPath(m_newWorld)) : QString()};
    }

    void accept() override
    {
        const ImportRequest asked = request();
        const QString first = asked.paths.first();
        if (first.isEmpty())
            complain(tr("Choose a folder or files to import."), m_source);
        else if (!QFileInfo::exists(first))
            complain(tr("There is no file or folder “%1”.").arg(QDir::toNativeSeparators(first)), m_source);
        else if (m_newWorld && asked.newWorld.isEmpty())
            complain(tr("Say where to save the new world."), m_newWorld);
        else if (m_newWorld && QFileInfo::exists(asked.newWorld))
            complain(tr("There is a file of that name already. Choose another."), m_newWorld);
        else
            QDialog::accept();
    }

private:
    void addSourceRow()
    {
        m_source->setObjectName("source");
        auto* folder = new QPushButton(tr("F&older…"));
        auto* files = new QPushButton(tr("F&iles…"));
        addPathRow(tr("&From:"), m_source, {folder, files});
        form()->addRow(QString(), hintLabel(tr("The folder of a Foundry system, module, world or pack, a .db file, "
                                               "JSON, YAML or CSV files, a Sapling project, or records as JSON or JSON "
                                               "Lines. Documents that are here already are updated.")));
        connect(m_source, &QLineEdit::textEdited, this, [this] { m_several.clear(); });
        connect(folder, &QPushButton::clicked, this, [this] {
            const QString chosen = QFileDialog::getExistingDirectory(this, tr("Import a Folder"), startFolder());
            if (!chosen.isEmpty())
                setPaths({chosen});
        });
        connect(files, &QPushButton::clicked, this, [this] {
            setPaths(QFileDialog::getOpenFileNames(
                this, tr("Import Files"), startFolder(),
                tr("Documents and packs (*.json *.jsonl *.ndjson *.yml *.yaml *.db *.csv *.tsv);;All files (*)")));
        });
    }

    void addPackRow(const World* world)
    {
        m_pack->setObjectName("pack");
        m_pack->setEditable(true);
        m_pack->setInsertPolicy(QComboBox::NoInsert);
        for (const Pack& pack : world ? world->packs().valueOr({}) : QList<Pack>())
            m_pack->addItem(tr("%1 (%2)").arg(packLabel(*world, pack), pack.name()), pack.id);
        for (const QString& collection : world ? world->collections() : QStringList())
            m_pack->addItem(tr("%1 (collection)").arg(collection), collection);
        m_pack->model()->sort(0);
        const bool hasCollections = world && world->collections().size() > 1;
        m_pack->insertItem(0,
                           hasCollections ? tr("The collection of the file’s name, or else the world")
                                          : tr("The world’s own documents"),
                           QString());
        m_pack->setCurrentIndex(0);
        m_pack->setToolTip(
            tr("Choose a pack or a collection, or type the name of a new one. Systems and modules bring their own, "
               "and a file of records may be named after its collection."));
        form()->addRow(tr("&Loose files go to:"), m_pack);
    }

    void addWorldRow()
    {
        m_newWorld = new QLineEdit;
        m_newWorld->setObjectName("newWorld");
        auto* browse = new QPushButton(tr("&Change…"));
        addPathRow(tr("&Save the world as:"), m_newWorld, {browse});
        connect(browse, &QPushButton::clicked, this, [this] {
            const QString chosen = askNewWorldPath(this, typedPath(m_newWorld));
            showPath(m_newWorld, chosen);
            if (!chosen.isEmpty())
                m_newWorld->setModified(true);
        });
        connect(m_source, &QLineEdit::textChanged, this, &ImportDialog::suggestWorld);
        suggestWorld();
    }

    void suggestWorld()
    {
        const QFileInfo source(request().paths.first());
        const QString name = source.isDir()            ? source.fileName()
                             : source.suffix() == "db" ? source.completeBaseName()
                                                       : QString();
        if (!m_newWorld->isModified())
            showPath(m_newWorld, unusedWorldPath(name.isEmpty() ? tr("My World") : name));
    }

    QString startFolder() const
    {
        const QString path = request().paths.first();
        return path.isEmpty() ? QDir::homePath() : path;
    }

    void setPaths(const QStringList& paths)
    {
        if (paths.isEmpty())
            return;
        m_several = paths.size() > 1 ? paths : QStringList();
        const QString first = QDir::toNativeSeparators(paths.first());
        m_source->setText(paths.size() > 1 ? tr("%1 and %2 more").arg(first, QString::number(paths.size() - 1))
                                           : first);
    }

    QLineEdit* m_source = new QLineEdit;
    QComboBox* m_pack = new QComboBox;
    QLineEdit* m_newWorld = nullptr;
    /// Set while the line stands for more than one path.
    QStringList m_several;
};

} // namespace

std::optional<ImportRequest> askImport(QWidget* parent, const World* world, const QStringList& paths)
{
    ImportDialog dialog(parent, world, paths);
    return dialog.exec() == QDialog::Accepted ? std::optional(dialog.request()) : std::nullopt;
}

} // namespace sheetsmith::ui
