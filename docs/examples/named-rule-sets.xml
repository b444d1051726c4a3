<rulebook version="1">
  <ruleSet name="freeText"><maxLength max="200"/><pattern pattern="[^&lt;>]*"/></ruleSet>
  <ruleSet name="email"><required/><email/></ruleSet>
</rulebook>
