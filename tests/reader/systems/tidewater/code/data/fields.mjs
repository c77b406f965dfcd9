const { DocumentIdField, ObjectField, StringField } = foundry.data.fields;

export class DiceField extends StringField {
    static get _defaults() {
        return foundry.utils.mergeObject(super._defaults, { required: true, exploding: false });
    }
}

export class TableField extends ObjectField {
    constructor(each, { knownKeys, ...options } = {}) {
        super(options);
        this.each = each;
        this.knownKeys = knownKeys;
    }
}

export class VerseField extends ObjectField {
    #modelOf(value) {
        return CONFIG.TIDE.verses[value.type]?.model;
    }

    _cleanType(value, options) {
        return this.#modelOf(value)?.cleanData(value, options) ?? value;
    }
}

export class IdOrNameField extends DocumentIdField {
    _validateType() {}
}
