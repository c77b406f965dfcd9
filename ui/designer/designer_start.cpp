#include "ui/designer/designer_start.h"

#include "model/package/catalog.h"
#include "model/package/model_files.h"
#include "ui/common/chrome.h"
#include "ui/designer/designer_window.h"
#include "ui/designer/package_form.h"
#include "ui/dialogs/messages.h"

#include <QFormLayout>
#include <QLabel>
#include <QListWidget>

namespace sheetsmith::ui {
namespace {

class DesignChooser : public FormDialog
{
    Q_DECLARE_TR_FUNCTIONS(DesignChooser)

public:
    DesignChooser(QWidget* parent, const World& world)
        : FormDialog(parent, tr("Schema Designer"), tr("Design"))
    {
        setObjectName("designChooser");
        m_list->setAccessibleName(tr("Packages"));
        QStringList drafts = DesignSession::drafts(world);
        for (const Package& package : world.packages()) {
            const bool hasDraft = drafts.removeOne(package.id);
            if (package.kind != Package::Kind::World && (package.enabled || package.kind == Package::Kind::Module))
                offer(hasDraft ? tr("%1 (has a draft)").arg(package.title()) : package.title(), package.id);
        }
        for (const QString& id : std::as_const(drafts))
            offer(tr("%1 (only a draft so far)").arg(id), id);
        if (!world.catalog()->system())
            offer(tr("A new system…"), {}, Package::Kind::System);
        offer(tr("A new module…"), {});
        m_list->setCurrentRow(0);
        form()->addRow(literalLabel(tr("Which package do you want to design?")));
        form()->addRow(m_list);
        m_list->setMinimumWidth(fontMetrics().horizontalAdvance('x') * 46);
        m_list->setFocus();
        connect(m_list, &QListWidget::itemDoubleClicked, this, &QDialog::accept);
    }

    /// Without an id for a new one.
    Package chosen() const { return m_offered.value(m_list->currentRow()); }

private:
    void offer(const QString& text, const QString& id, Package::Kind kind = Package::Kind::Module)
    {
        (new QListWidgetItem(text, m_list))->setSizeHint({0, fontMetrics().height() + 10});
        m_offered.append({id, kind, true, {}, {}, {}});
    }

    QListWidget* m_list = new QListWidget;
    QList<Package> m_offered;
};

std::optional<Package> askNewPackage(QWidget* parent, Package::Kind kind, const World* world)
{
    std::optional<Package> entered;
    PackageForm(parent,
                kind == Package::Kind::System ? DesignChooser::tr("New System") : DesignChooser::tr("New Module"),
                DesignChooser::tr("Create"), {}, {{}, kind, true, {}, {}, {}},
                [&](const Package& package) -> Status {
                    QStringList taken = world ? DesignSession::drafts(*world) : QStringList();
                    for (const Package& known : world ? world->packages() : QList<Package>())
                        taken.append(known.id);
                    if (taken.contains(package.id))
                        return Error{DesignChooser::tr("This world has a package with this id already.")};
                    entered = package;
                    return {};
                })
        .exec();
    return entered;
}

/// A package that has no model files gets them now, once the user knows where they will go. False if they decline.
bool offerAdoption(QWidget* parent, const World& world, DesignSession& session)
{
    Draft adopted = session.draft();
    if (!adopted.filesIn("models/").isEmpty())
        return true;
    if (const Status tried = guarded([&] { DraftEditor(world, adopted).adoptModels(); }); !tried) {
        showError(parent, DesignChooser::tr("The models could not be taken over."), tried.error());
        return true;
    }
    const qsizetype models = adopted.filesIn("models/").size();
    if (models == 0)
        return true;
    const QString origin = adopted.filesIn(generatedModelsFolder).isEmpty()
                               ? DesignChooser::tr("This package has no model files. The draft starts with models that "
                                                   "are guessed from its documents (%1).")
                               : DesignChooser::tr("This package has no model files. The draft starts with the models "
                                                   "that were read from its scripts (%1).");
    const QString words =
        origin.arg(models) + ' ' +
        DesignChooser::tr(
            "Apply will write them into the folder below. Choose another to leave the original as it is.");
    return PackageForm(parent, DesignChooser::tr("Start Designing"), DesignChooser::tr("Start"), words, adopted.package,
                       [&](const Package& package) {
                           return session.change(DesignChooser::tr("Take Over the Models"),
                                                 [&](DraftEditor& editor) { editor.draft().package = package; });
                       })
               .exec() == QDialog::Accepted;
}

void showDesigner(QWidget* owner, World& world, std::unique_ptr<DesignSession> session)
{
    auto* window = new DesignerWindow(world, std::move(session), owner);
    window->show();
    window->activateWindow();
}

} // namespace

void askAndDesign(QWidget* owner, World& world)
{
    DesignChooser chooser(owner->window(), world);
    if (chooser.exec() != QDialog::Accepted)
        return;
    const Package chosen = chooser.chosen();
    if (chosen.id.isEmpty()) {
        if (const auto package = askNewPackage(owner->window(), chosen.kind, &world))
            designNewPackage(owner, world, *package);
        return;
    }
    for (DesignerWindow* open : owner->findChildren<DesignerWindow*>()) {
        if (open->isVisible() && open->packageId() == chosen.id) {
            open->setWindowState(open->windowState() & ~Qt::WindowMinimized);
            open->raise();
            open->activateWindow();
            return;
        }
    }
    auto session = DesignSession::open(world, chosen.id);
    if (!session)
        showError(owner, DesignChooser::tr("The designer could not be opened."), session.error());
    else if (offerAdoption(owner->window(), world, **session))
        showDesigner(owner, world, *std::move(session));
}

std::optional<Package> askNewSystem(QWidget* parent)
{
    return askNewPackage(parent, Package::Kind::System, nullptr);
}

void designNewPackage(QWidget* owner, World& world, const Package& package)
{
    auto session = DesignSession::create(world, package);
    if (!session) {
        showError(owner, DesignChooser::tr("The designer could not be opened."), session.error());
        return;
    }
    // The world may have documents that no package declares.
    const Status adopted = (*session)->change(DesignChooser::tr("Take Over the Models"),
                                              [](DraftEditor& editor) { editor.adoptModels(); });
    if (!adopted)
        showError(owner, DesignChooser::tr("The models could not be taken over."), adopted.error());
    showDesigner(owner, world, *std::move(session));
}

QString draftReminder(const World& world)
{
    const QStringList drafts = DesignSession::drafts(world);
    return drafts.isEmpty() ? QString()
                            : DesignChooser::tr("The Schema Designer has a draft that is not applied yet: %1")
                                  .arg(drafts.join(", "));
}

} // namespace sheetsmith::ui
