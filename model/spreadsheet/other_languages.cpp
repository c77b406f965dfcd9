#include "model/spreadsheet/other_languages.h"

#include "model/package/app_language.h"

#include <QTranslator>

namespace sheetsmith {

QList<SchemaPtr> OtherLanguages::of(const DocumentSchema& schema)
{
    if (!m_translated) {
        std::vector<std::unique_ptr<World>> worlds;
        // Labels that no language has are made from the keys, which are English.
        QStringList languages = m_world.languages() << "en";
        languages.removeDuplicates();
        languages.removeAll(m_world.localizer().language());
        for (const QString& language : std::as_const(languages)) {
            worlds.push_back(World::open(m_world.path(), m_world.session()).orThrow());
            worlds.back()->setLanguage(language);
        }
        m_translated = std::move(worlds);
    }
    QList<SchemaPtr> schemas;
    for (const std::unique_ptr<World>& world : *m_translated)
        schemas.append(world->schema(schema.kind(), schema.type()));
    return schemas;
}

QMultiHash<QString, QString> labelsOfCoreFields()
{
    constexpr std::pair<const char*, const char*> english[] = {{"name", "Name"},       {"type", "Type"},
                                                               {"img", "Image"},       {"folder", "Folder"},
                                                               {"sort", "Sort Order"}, {"description", "Description"},
                                                               {"formula", "Formula"}};
    QMultiHash<QString, QString> labels;
    for (const QString& language : applicationLanguages()) {
        QTranslator translator;
        const bool isLoaded = translator.load(":/translations/sheetsmith_" + language);
        for (const auto& [key, label] : english) {
            const QString translated = isLoaded ? translator.translate("CoreFields", label) : QString();
            labels.insert(key, translated.isEmpty() ? QString(label) : translated);
        }
    }
    return labels;
}

} // namespace sheetsmith
