{{/* The styles of ДСТУ 3008, for a dstuSizes. Lengths are in twentieths of a point, sizes of type in halves. */}}
{{define "single"}}w:line="240" w:lineRule="auto"{{end}}
{{define "small"}}<w:rPr><w:sz w:val="{{.Small}}"/><w:szCs w:val="{{.Small}}"/></w:rPr>{{end}}
<w:styles>
  <w:style w:type="paragraph" w:default="1" w:styleId="Normal">
    <w:name w:val="Normal"/><w:qFormat/>
    <w:pPr><w:widowControl/><w:spacing w:before="0" w:after="0" w:line="{{.Line}}" w:lineRule="auto"/></w:pPr>
    <w:rPr>
      <w:rFonts w:ascii="Times New Roman" w:hAnsi="Times New Roman" w:cs="Times New Roman"/>
      <w:color w:val="000000"/><w:sz w:val="{{.Size}}"/><w:szCs w:val="{{.Size}}"/>
    </w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="BodyText">
    <w:name w:val="Body Text"/><w:basedOn w:val="Normal"/><w:qFormat/>
    <w:pPr><w:ind w:firstLine="{{.Indent}}"/><w:jc w:val="both"/></w:pPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="Compact"><w:name w:val="Compact"/><w:basedOn w:val="BodyText"/></w:style>
  <w:style w:type="paragraph" w:styleId="BlockText"><w:name w:val="Block Text"/><w:basedOn w:val="BodyText"/></w:style>
  <w:style w:type="paragraph" w:styleId="FootnoteText">
    <w:name w:val="footnote text"/><w:basedOn w:val="BodyText"/>
    <w:pPr><w:spacing {{template "single"}}/></w:pPr>{{template "small" .}}
  </w:style>
  <w:style w:type="paragraph" w:styleId="Heading1">
    <w:name w:val="heading 1"/><w:basedOn w:val="Normal"/><w:next w:val="BodyText"/><w:qFormat/>
    <w:pPr>
      <w:keepNext/><w:keepLines/><w:pageBreakBefore/><w:spacing w:after="280"/><w:jc w:val="center"/>
      <w:outlineLvl w:val="0"/>
    </w:pPr>
    <w:rPr><w:b/></w:rPr>
  </w:style>
  {{range $outline, $level := .Levels}}{{if $outline}}
  <w:style w:type="paragraph" w:styleId="Heading{{$level}}">
    <w:name w:val="heading {{$level}}"/><w:basedOn w:val="BodyText"/><w:next w:val="BodyText"/><w:qFormat/>
    <w:pPr>
      <w:keepNext/><w:keepLines/><w:spacing w:before="280" w:after="140"/><w:outlineLvl w:val="{{$outline}}"/>
    </w:pPr>
    <w:rPr><w:b/></w:rPr>
  </w:style>
  {{end}}{{end}}
  <w:style w:type="paragraph" w:styleId="TOCHeading">
    <w:name w:val="TOC Heading"/><w:basedOn w:val="Normal"/>
    <w:pPr><w:keepNext/><w:spacing w:after="280"/><w:jc w:val="center"/></w:pPr><w:rPr><w:b/></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="TOC1">
    <w:name w:val="toc 1"/><w:basedOn w:val="Normal"/>
    <w:pPr><w:tabs><w:tab w:val="right" w:leader="dot" w:pos="{{.Width}}"/></w:tabs><w:ind w:right="567"/></w:pPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="TOC2">
    <w:name w:val="toc 2"/><w:basedOn w:val="TOC1"/><w:pPr><w:ind w:left="284" w:right="567"/></w:pPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="Figure">
    <w:name w:val="Figure"/><w:basedOn w:val="Normal"/>
    <w:pPr><w:keepNext/><w:spacing w:before="240" w:after="120" {{template "single"}}/><w:jc w:val="center"/></w:pPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="ImageCaption">
    <w:name w:val="Image Caption"/><w:basedOn w:val="Normal"/>
    <w:pPr><w:keepLines/><w:spacing w:after="280" {{template "single"}}/><w:jc w:val="center"/></w:pPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="TableCaption">
    <w:name w:val="Table Caption"/><w:basedOn w:val="BodyText"/>
    <w:pPr>
      <w:keepNext/><w:keepLines/><w:spacing w:before="240" w:after="120" {{template "single"}}/><w:jc w:val="left"/>
    </w:pPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="TableText">
    <w:name w:val="Table Text"/><w:basedOn w:val="Normal"/>
    <w:pPr><w:spacing w:before="30" w:after="30" {{template "single"}}/></w:pPr>{{template "small" .}}
  </w:style>
  <w:style w:type="paragraph" w:styleId="Formula">
    <w:name w:val="Formula"/><w:basedOn w:val="Normal"/>
    <w:pPr><w:spacing w:before="120" w:after="200" {{template "single"}}/><w:jc w:val="center"/></w:pPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="Issuer">
    <w:name w:val="Issuer"/><w:basedOn w:val="Normal"/><w:pPr><w:jc w:val="center"/></w:pPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="Title">
    <w:name w:val="Title"/><w:basedOn w:val="Issuer"/>
    <w:pPr><w:spacing w:before="3118" w:after="280"/></w:pPr><w:rPr><w:b/><w:sz w:val="{{.Large}}"/></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="Subtitle"><w:name w:val="Subtitle"/><w:basedOn w:val="Issuer"/></w:style>
  <w:style w:type="paragraph" w:styleId="Place"><w:name w:val="Place"/><w:basedOn w:val="Issuer"/></w:style>
  <w:style w:type="paragraph" w:styleId="Imprint">
    <w:name w:val="Imprint"/><w:basedOn w:val="Normal"/>
    <w:pPr><w:spacing w:before="360" {{template "single"}}/><w:jc w:val="both"/></w:pPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="Person">
    <w:name w:val="Person"/><w:basedOn w:val="Imprint"/>
    <w:pPr><w:spacing w:before="0"/><w:ind w:left="{{.Indent}}"/></w:pPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="PageNumber">
    <w:name w:val="Page Number Line"/><w:basedOn w:val="Normal"/>
    <w:pPr><w:spacing {{template "single"}}/></w:pPr>{{template "small" .}}
  </w:style>
</w:styles>
