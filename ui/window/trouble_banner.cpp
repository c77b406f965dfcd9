#include "ui/window/trouble_banner.h"

#include "model/store/file_access.h"
#include "ui/common/chrome.h"
#include "ui/common/retranslation.h"
#include "ui/editors/editor.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace sheetsmith::ui {

TroubleBanner::TroubleBanner()
    : m_text(literalLabel())
    , m_button(new QPushButton)
{
    setObjectName("troubleBanner");
    // The same in light and dark, so that it cannot be taken for part of the window.
    setAttribute(Qt::WA_StyledBackground);
    setStyleSheet("#troubleBanner { background: #f6c9c2 } QLabel { color: #410e0b; font-weight: bold }"
                  "QPushButton { color: #410e0b; background: #fdeeeb; border: 1px solid #b3655c;"
                  " border-radius: 3px; padding: 3px 8px } QPushButton:hover { background: white }");
    m_text->setObjectName("troubleText");
    m_text->setWordWrap(true);
    m_button->setObjectName("troubleButton");
    m_button->setFocusPolicy(Qt::TabFocus);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(12, 5, 8, 5);
    row->addWidget(m_text, 1);
    row->addWidget(m_button);

    connect(&TroubleWatch::instance(), &TroubleWatch::found, this, &TroubleBanner::notice, Qt::QueuedConnection);
    connect(m_button, &QPushButton::clicked, this, [this] {
        if (m_trouble == Trouble::Damaged)
            emit recoveryRequested();
        else
            tryAgain();
    });
    hide();
    keepTranslated(this, [this] { showTrouble(m_trouble); });
}

void TroubleBanner::setWorld(World* world)
{
    if (m_world)
        m_world->disconnect(this);
    m_world = world;
    showTrouble(Trouble::None);
    if (!world)
        return;
    lookAgain();
    connect(world, &World::changed, this, [this] {
        if (m_trouble != Trouble::None)
            lookAgain();
    });
}

void TroubleBanner::notice(const QString& path, Trouble trouble)
{
    // Another program's write is soon over, and what it holds up says so itself.
    if (m_world && path == m_world->path() && trouble != Trouble::Busy && m_trouble != Trouble::Damaged)
        showTrouble(trouble == Trouble::NoWorld ? Trouble::Damaged : trouble);
}

void TroubleBanner::showTrouble(Trouble trouble)
{
    m_trouble = trouble;
    if (trouble == Trouble::Damaged)
        m_text->setText(tr("The world's file is damaged. Parts of it may be missing here, and changes may fail."));
    else if (trouble == Trouble::ReadOnly)
        m_text->setText(
            tr("This world's file or folder is read-only. You can read and export it, but not save changes."));
    else
        m_text->setText(tr("%1 Changes cannot be saved until that is mended.").arg(causeOf(trouble)));
    m_button->setText(trouble == Trouble::Damaged ? tr("Restore a Backup…") : tr("Try Again"));
    setVisible(trouble != Trouble::None);
}

void TroubleBanner::lookAgain()
{
    if (m_trouble != Trouble::Damaged)
        showTrouble(fileAccessTo(m_world->path()) == FileAccess::Write ? Trouble::None : Trouble::ReadOnly);
}

void TroubleBanner::tryAgain()
{
    lookAgain();
    for (Editor* editor : window()->findChildren<Editor*>()) {
        if (editor->hasRefusedTyping())
            editor->commitPending();
    }
}

} // namespace sheetsmith::ui
