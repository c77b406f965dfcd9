#pragma once

#include "model/design/definition_uses.h"
#include "model/migration/migration.h"

#include <QCoreApplication>

namespace sheetsmith {

class World;

/// A designer's acts. Each changes the draft's models, and with them its texts, sheets and manifest, and adds the steps
/// that carry the documents' values along. What is refused calls fail(). DesignSession::change() hands one out.
class DraftEditor
{
    Q_DECLARE_TR_FUNCTIONS(DraftEditor)

public:
    enum class Values { Delete, Keep };

    /// `catalog` spares it from making one for the draft as it is.
    DraftEditor(const World& world, Draft& draft, std::shared_ptr<const Catalog> catalog = {})
        : m_world(world)
        , m_draft(draft)
        , m_catalog(std::move(catalog))
    {}

    /// For what needs no migration: scripts, sheets, the manifest, any text.
    Draft& draft() { return m_draft; }

    /// Gives a model file to each of the package's subtypes that has none, from what was read from its scripts or
    /// inferred from the documents.
    void adoptModels();
    /// `name` is "Actor.hero", or has no dot for a shared model. A module that names a subtype of the system's adds
    /// to it. Returns the file.
    QString addModel(const QString& name);
    QString renameModel(const QString& file, const QString& name);
    /// The subtype's documents stay.
    void removeModel(const QString& file);
    /// "TYPES.Actor.hero"; empty for a shared model.
    QString typeLabelKey(const QString& file) const;

    /// `holder` is a model, a group or a variant. An index of -1 is the end.
    void addField(const FieldAddress& holder, const QString& key, const Json& definition, qsizetype index = -1);
    /// Renames, reorders or moves a field, also to another model. Returns where it then is.
    FieldAddress moveField(const FieldAddress& field, const FieldAddress& holder, const QString& key,
                           qsizetype index = -1);
    /// Also for a variant, whose values always stay.
    void removeField(const FieldAddress& field, Values values);
    /// Keeps the options that suit the new kind. From a list of groups to a map, or back, `keyField` names the field of
    /// an entry that is the map's key; without one, the keys are the positions.
    void changeKind(const FieldAddress& field, const QString& kind, const QString& keyField = {});
    /// Any option, or a model's `extends`, `script` or `localizationPrefixes`. An absent value removes it.
    void setOption(const FieldAddress& field, const QString& option, const Json& value);
    void renameChoice(const FieldAddress& field, const QString& from, const QString& to,
                      const QString& option = "choices");
    /// `option` is "choices", or a map's "keys". The label goes into the language's file.
    void setChoiceLabel(const FieldAddress& field, const QString& option, const QString& value, const QString& language,
                        const QString& text);
    FieldAddress addVariant(const FieldAddress& field, const QString& name);
    FieldAddress renameVariant(const FieldAddress& variant, const QString& name);
    /// `property` is "label", "hint" or "placeholder". It goes into the language's file.
    void setFieldText(const FieldAddress& field, const QString& property, const QString& language, const QString& text);

    /// In long form; absent if there is none.
    Json definition(const FieldAddress& field) const;
    /// What the package's own file for the language has.
    QString fieldText(const FieldAddress& field, const QString& property, const QString& language) const;
    QList<DefinitionUse> uses(const FieldAddress& field) const;

private:
    void declareModel(const QString& name);
    void setDefinition(const FieldAddress& field, const Json& definition);
    void checkNewKey(const FieldAddress& holder, const QString& slot, const QString& key) const;
    void ensurePrefix(const QString& file);
    bool mayHoldValues(const DefinitionUse& use) const;
    /// `step` has its paths already.
    void addStep(const DefinitionUse& use, Json step);
    void addStepAtEach(const FieldAddress& field, const Json& step);
    void followMove(const DefinitionUse& from, const DefinitionUse& to);
    /// Rewrites the paths in the subtype's sheet and manifest entry; an empty result drops one.
    void changePaths(const DefinitionUse& use, const std::function<Path(const Path&)>& change);
    std::shared_ptr<const Catalog> catalog() const;

    const World& m_world;
    Draft& m_draft;
    /// The last one made, which is good while the draft's files are the same.
    mutable std::shared_ptr<const Catalog> m_catalog;
};

/// The least that a field of this kind needs: a list has entries of text, a group no fields yet.
Json newDefinition(const QString& kind);
/// The world's packages with this one in the place of its id, or after them. It is turned on.
QList<Package> packagesWithDraft(const World& world, const Package& package);

} // namespace sheetsmith
