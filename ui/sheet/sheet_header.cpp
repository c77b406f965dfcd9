#include "ui/sheet/sheet_header.h"

#include "model/document/records.h"
#include "model/world/refresh.h"
#include "ui/common/icons.h"
#include "ui/common/thumbnails.h"
#include "ui/common/undo_keys.h"
#include "ui/dialogs/document_picker.h"
#include "ui/dialogs/refresh_dialog.h"
#include "ui/dialogs/type_dialog.h"
#include "ui/editors/asset_chooser.h"
#include "ui/editors/controls.h"
#include "ui/editors/field_menu.h"
#include "ui/editors/permissions.h"
#include "ui/history/revisions_dialog.h"
#include "ui/sheet/document_binding.h"
#include "ui/sheet/used_by_button.h"

#include <QBoxLayout>
#include <QClipboard>
#include <QGuiApplication>
#include <QLabel>
#include <QMenu>
#include <QToolButton>

namespace sheetsmith::ui {
namespace {

constexpr int portraitSide = 60;

/// One of Foundry's own. A record's fields are all alike, whatever they are called.
bool hasOwnField(const Binding& binding, const QString& key)
{
    if (isRecord(binding.holder()))
        return false;
    return binding.schema().root().field->child(key) || !binding.value({key}).isAbsent();
}

} // namespace

SheetHeader::SheetHeader(Binding& binding, QWidget* parent)
    : QWidget(parent)
    , m_binding(binding)
    , m_portrait(iconButton("field-image", tr("Choose Image")))
    , m_typeButton(textButton("tag", {}))
    , m_type(captionLabel({}))
    , m_parent(textButton("back", {}))
    , m_filter(new LineInput(20))
{
    QBoxLayout* row = rowLayout(this);
    row->setContentsMargins(10, 8, 10, 4);
    row->setSpacing(8);
    row->addWidget(m_portrait);
    QBoxLayout* titles = stackLayout(nullptr);
    row->addLayout(titles, 1);
    titles->addStretch();
    titles->addWidget(createName());
    QBoxLayout* subtitle = rowLayout(nullptr);
    titles->addLayout(subtitle);
    titles->addStretch();
    subtitle->addSpacing(3);
    subtitle->addWidget(m_typeButton);
    subtitle->addWidget(m_type);
    subtitle->addWidget(m_parent);
    subtitle->addStretch();
    QToolButton* more = iconButton("more", tr("Commands for This Document"));
    more->setObjectName("more:");
    auto* usedBy = new UsedByButton(binding.world(), binding.holder(), this);
    connect(usedBy, &UsedByButton::fieldRequested, this, &SheetHeader::fieldRequested);
    row->addWidget(usedBy);
    row->addWidget(m_filter);
    QToolButton* revisions = iconButton("history", tr("Revisions"));
    revisions->setObjectName("revisionsButton");
    row->addWidget(revisions);
    row->addWidget(more);

    m_portrait->setObjectName("portrait");
    m_portrait->setHidden(isRecord(binding.holder()));
    m_portrait->setIconSize({portraitSide, portraitSide});
    m_typeButton->setObjectName("changeTypeButton");
    m_typeButton->setToolTip(tr("Change Type…"));
    m_typeButton->setFocusPolicy(Qt::NoFocus);
    m_typeButton->setHidden(!canChangeType(binding.world(), binding.holder()));
    connect(m_typeButton, &QToolButton::clicked, this, &SheetHeader::changeType);
    m_parent->setObjectName("parent");
    m_parent->setHidden(!binding.holder().isEmbedded());
    m_filter->setObjectName("fieldFilter");
    m_filter->setPlaceholderText(tr("Find a field"));
    m_filter->setAccessibleName(m_filter->placeholderText());
    m_filter->setClearButtonEnabled(true);
    leaveUndoToWindow(m_filter);
    m_filter->addAction(icon("search"), QLineEdit::LeadingPosition);
    if (hasOwnField(binding, "img") && whyReadOnly(binding, {"img"}).isEmpty()) {
        connect(m_portrait, &QToolButton::clicked, this, &SheetHeader::choosePortrait);
    } else {
        m_portrait->setAttribute(Qt::WA_TransparentForMouseEvents);
        m_portrait->setFocusPolicy(Qt::NoFocus);
    }
    connect(m_parent, &QToolButton::clicked, this, [this] { m_binding.open(m_binding.holder().parent()); });
    connect(revisions, &QToolButton::clicked, this, [this, &binding] {
        binding.commitPending();
        binding.tell(showRevisions(window(), binding.world(), binding.holder()));
    });
    connect(more, &QToolButton::clicked, this, [this, more] { showMenu(*more); });
}

QWidget* SheetHeader::createName()
{
    if (hasOwnField(m_binding, "name")) {
        m_name = new FieldView(m_binding, m_binding.schema().nodeAt({"name"}, m_binding.value({})),
                               FieldView::Style::Bare, this);
        return m_name;
    }
    m_fixedName = new ElidedCaption(this);
    m_fixedName->setFont(titleFont());
    m_fixedName->setForegroundRole(QPalette::WindowText);
    return m_fixedName;
}

void SheetHeader::refresh()
{
    const World& world = m_binding.world();
    const Uuid uuid = m_binding.holder();
    const Json source = m_binding.value({});
    const QString title = documentTitle(uuid.kind(), source);
    if (!isRecord(uuid))
        m_portrait->setIcon(portrait(world, source["img"].toString(), title, portraitSide, devicePixelRatioF()));
    if (m_name)
        m_name->refresh(m_binding.schema().nodeAt({"name"}, source));
    else
        m_fixedName->setText(title);

    const QString type = typeText(world, uuid.kind(), source["type"].toString());
    m_typeButton->setText(literalCaption(type));
    QStringList captions;
    if (m_typeButton->isHidden())
        captions.append(type);
    if (!uuid.isEmbedded() && !isRecord(uuid))
        captions.append(placeLabel(world, uuid.pack()));
    if (const QString why = whyReadOnly(m_binding, {}); !why.isEmpty()) {
        captions.append(levelOf(world, uuid) == Access::Level::Limited ? tr("You may see only its name and image")
                                                                       : tr("Read-only"));
        m_type->setToolTip(literalToolTip(why));
    }
    m_type->setText(captions.join(" · "));
    if (uuid.isEmbedded()) {
        const QString holder = documentTitle(uuid.parent().kind(), world.source(uuid.parent()).valueOr({}));
        m_parent->setText(literalCaption(fontMetrics().elidedText(holder, Qt::ElideRight, 240)));
        m_parent->setToolTip(literalToolTip(tr("Open %1").arg(holder)));
    }
}

void SheetHeader::choosePortrait()
{
    // Adding an asset folder rebuilds the sheet, and this header with it, while the dialog is open.
    Binding& binding = m_binding;
    const QString chosen = chooseImage(window(), binding.world(), binding.value({"img"}).toString());
    if (chosen.isEmpty())
        return;
    if (const Result<Outcome> outcome = binding.apply({Edit::set({"img"}, chosen)}, {}); !outcome)
        binding.tell(outcome.error().text());
}

void SheetHeader::changeType()
{
    // The change rebuilds this header.
    Binding& binding = m_binding;
    binding.commitPending();
    binding.tell(askAndChangeType(window(), binding.world(), binding.holder()));
}

void SheetHeader::showMenu(const QWidget& button)
{
    const auto submit = [this](const QList<Edit>& edits) {
        m_binding.commitPending();
        const Result<Outcome> outcome = m_binding.apply(edits, {});
        if (!outcome)
            m_binding.tell(outcome.error().text());
        return outcome ? QString() : outcome.error().cause;
    };
    const Path model = hasOwnField(m_binding, "system") ? Path{"system"} : Path();
    const FieldCommands commands{m_binding, m_binding.schema().nodeAt(model, m_binding.value({})), this, submit};
    QMenu* menu = passingMenu(this);
    menu->addAction(tr("Copy UUID"), this,
                    [this] { QGuiApplication::clipboard()->setText(m_binding.holder().toString()); });
    menu->addAction(tr("Add Field…"), this, [commands] { commands.addEntry(); })->setEnabled(commands.takesEntries());
    if (!m_typeButton->isHidden())
        menu->addAction(tr("Change Type…"), this, &SheetHeader::changeType);
    if (isRefreshTarget(m_binding.holder()) && whyReadOnly(m_binding, {}).isEmpty()) {
        menu->addAction(refreshCaption(m_binding.holder()), this, [&binding = m_binding, parent = window()] {
            binding.commitPending();
            binding.tell(askAndRefresh(parent, binding.world(), {binding.holder()}));
        });
    }
    popUpBelow(menu, button);
}

} // namespace sheetsmith::ui
