#pragma once

#include "model/design/design_session.h"

namespace sheetsmith::ui {

/// What the designer's pages share: the session, the language whose texts are being edited, and one way to refuse.
class DesignDesk : public QObject
{
    Q_OBJECT

public:
    DesignDesk(World& world, DesignSession& session);

    World& world() const { return m_world; }
    DesignSession& session() const { return m_session; }
    const Draft& draft() const { return m_session.draft(); }

    /// One undo step. If it is refused, refused() says why.
    bool change(const QString& label, const std::function<void(DraftEditor&)>& act);

    const QString& language() const { return m_language; }
    void setLanguage(const QString& code);
    /// What the package's own file for that language has.
    QString text(const QString& key) const;

    /// "TYPES.Actor.hero"; empty for a shared model.
    QString typeLabelKey(const QString& file) const;
    /// A subtype's name as users see it, or a shared model's.
    QString modelTitle(const QString& file) const;
    /// The names of the shared models of all enabled packages.
    QStringList sharedModels() const;

signals:
    /// The draft or the language.
    void changed();
    void refused(const QString& cause);

private:
    World& m_world;
    DesignSession& m_session;
    QString m_language;
    mutable std::optional<QHash<QString, QString>> m_texts;
};

} // namespace sheetsmith::ui
