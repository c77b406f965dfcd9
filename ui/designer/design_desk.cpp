#include "ui/designer/design_desk.h"

#include "model/package/catalog.h"
#include "model/package/model_files.h"

namespace sheetsmith::ui {

DesignDesk::DesignDesk(World& world, DesignSession& session)
    : m_world(world)
    , m_session(session)
    , m_language(session.startingLanguage())
{
    connect(&session, &DesignSession::changed, this, [this] { setLanguage(m_language); });
}

bool DesignDesk::change(const QString& label, const std::function<void(DraftEditor&)>& act)
{
    const Status done = m_session.change(label, act);
    if (!done)
        emit refused(tr("%1: %2").arg(label, done.error().cause));
    return bool(done);
}

void DesignDesk::setLanguage(const QString& code)
{
    m_language = code;
    m_texts.reset();
    emit changed();
}

QString DesignDesk::text(const QString& key) const
{
    if (!m_texts)
        m_texts = guarded([this] { return draft().texts(m_language); }).valueOr({});
    return m_texts->value(key);
}

QString DesignDesk::typeLabelKey(const QString& file) const
{
    QString key;
    static_cast<void>(m_session.inspect([&](const DraftEditor& editor) { key = editor.typeLabelKey(file); }));
    return key;
}

QString DesignDesk::modelTitle(const QString& file) const
{
    const QString key = typeLabelKey(file);
    return key.isEmpty() ? stemOf(file)
                         : m_session.catalog()->localizer().typeLabel(key.section('.', 1, 1), key.section('.', 2));
}

QStringList DesignDesk::sharedModels() const
{
    QStringList names;
    for (const Package& package : m_session.catalog()->packages()) {
        for (const QString& file : package.enabled ? Draft{package}.filesIn("models/") : QStringList()) {
            if (!stemOf(file).contains('.'))
                names.append(stemOf(file));
        }
    }
    names.sort(Qt::CaseInsensitive);
    names.removeDuplicates();
    return names;
}

} // namespace sheetsmith::ui
