/** The same rules in both formats. */
export const ruleFiles = {
  JSON: `{
  "version": 1,
  "ruleSets": {
    "record": { "fields": {
      "name": [
        { "rule": "required" },
        { "rule": "maxLength", "max": 20 }
      ],
      "email": [{ "rule": "email" }],
      "lines": [{ "rule": "each", "rules": [
        { "rule": "use", "ruleSet": "line" }
      ] }]
    } },
    "line": { "fields": {
      "qty": [{ "rule": "range", "min": 1, "max": 99 }]
    } }
  }
}`,
  XML: `<rulebook version="1">
  <ruleSet name="record">
    <field name="name">
      <required/>
      <maxLength max="20"/>
    </field>
    <field name="email"><email/></field>
    <field name="lines">
      <each><use ruleSet="line"/></each>
    </field>
  </ruleSet>
  <ruleSet name="line">
    <field name="qty"><range min="1" max="99"/></field>
  </ruleSet>
</rulebook>`,
};

export const sampleRecord = `{
  "name": "Office supplies",
  "email": "orders.example.com",
  "lines": [
    { "qty": 3 },
    { "qty": 120 }
  ]
}`;
