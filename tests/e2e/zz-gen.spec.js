import { test } from '../support/test';
import fs from 'fs';
const t=(s)=>`«${s}»`, a=(s)=>`‹${s}›`, url=(f)=>`https://asset.test/${f}`;
const sp=(n)=>`var:preset|spacing|${n}`;
const b=(name,attributes={},innerBlocks=[])=>({name:name.includes('/')?name:'core/'+name,attributes,innerBlocks});
const A=(name,...r)=>b('ashlar/'+name,...r);
const h=(s,x={})=>b('heading',{content:t(s),...x});
const p=(s,x={})=>b('paragraph',{content:t(s),...x});
const section=(kids,{tint,pad=60,...x}={})=>b('group',{align:'full',...(tint&&{className:'is-style-section-1'}),style:{spacing:{padding:{top:sp(pad),bottom:sp(pad)},margin:{top:'0',bottom:'0'},blockGap:sp(50)}},layout:{type:'constrained'},...x},kids);
const stack=(kids,x={})=>b('group',{style:{spacing:{blockGap:sp(30)}},layout:{type:'default'},...x},kids);
const intro=(title,text)=>text?stack([h(title),p(text)],{align:'wide'}):h(title,{align:'wide'});
const cols=(l,r,x={})=>b('columns',{align:'wide',style:{spacing:{blockGap:{top:sp(40),left:sp(60)}}},...x},[b('column',{width:'38%'},l),b('column',{width:'62%'},r)]);
const MAIL='mailto:office@example.com';
const btn=(s,x={})=>A('button-with-link',{text:t(s),url:MAIL,...x});
const cellBtn=(s)=>`<a href="${MAIL}"><span class="ashlar-table-button ashlar-button wp-element-button">${t(s)}</span></a>`;
const row=(cells,x={})=>({cells:cells.map(c=>({...(typeof c==='string'?{content:c}:c),...x}))});
const ul=(...i)=>`<ul>${i.map(s=>`<li>${t(s)}</li>`).join('')}</ul>`;
const M={valign:'middle'}, R={align:'right'}, C={align:'center'}, F={background:'accent-6'};
const Y={content:'<span class="ashlar-yes">✓</span>',...C}, N={content:'<span class="ashlar-no">✗</span>',...C};
const c=(s,x)=>({content:t(s),...x});
const bio=(name,role,text,img,alt)=>A('bio',{level:3,arrangement:'centered',name:t(name),role:t(role),text:t(text),imageUrl:url(img),imageAlt:a(alt)});
const team=()=>A('team',{align:'wide',fontSize:'medium'},[
 bio('Sam Sample','Master stonemason','Repairs church towers and bridges.','bio/example.svg','A drawn portrait of Sam'),
 bio('Alex Sample','Letter carver','Cuts house signs and memorials.','team/example-alex.svg','A drawn portrait of Alex'),
 bio('Robin Sample','Dry stone waller','Builds field and garden walls.','team/example-robin.svg','A drawn portrait of Robin')]);
const feat=(icon,title,description)=>({icon,title:t(title),description:t(description)});
const wall=(heading,text,x={},kids)=>A('image-with-text',{align:'wide',heading:t(heading),text:t(text),imageUrl:url('image-with-text/example.svg'),imageAlt:a('A dry stone wall in front of green hills'),...x},kids);
const cta=(heading,text,button)=>section([A('hero',{align:'wide',heading:t(heading),text:t(text),buttons:[{text:t(button),url:MAIL}],design:{layout:'centered',textAlign:'center'},backgroundColor:'contrast',textColor:'base',style:{spacing:{padding:{top:sp(60),bottom:sp(60),left:sp(40),right:sp(40)}}}})]);
const quote=(q,name,role)=>({quote:t(q),name:t(name),role:t(role),rating:'5'});
const sub=(s)=>({cells:[{content:t(s),colspan:'4',header:'true'}]});
const cmp=(name,x,y,z)=>row([t(name),x,{...y,...F},z]);
const P={
'landing-page':['Landing page',1,[
 section([A('hero',{align:'wide',heading:t('Stonework that lasts'),text:t('Walls, bridges and old houses, built and repaired by hand.'),buttons:[{text:t('Book a site visit'),url:MAIL},{text:t('See our work'),url:'https://example.com/'}],imageUrl:url('hero/example.svg'),imageAlt:a('A sandstone bridge with one arch')})]),
 section([intro('Why people choose us'),A('feature-list',{align:'wide',level:3,fontSize:'medium',items:[feat('pin','Local stone','Quarried within ten miles, so it matches what stands.'),feat('shield','Twenty-year guarantee','If a wall of ours moves, we rebuild it.'),feat('droplet','No cement','Dry joints and lime let a wall drain and breathe.')]})],{tint:true}),
 section([wall('Walls that outlast us','Each stone is chosen for its place, and the weight of the wall holds it there for a century or more.',{linkText:t('See our work'),linkUrl:'https://example.com/'})]),
 section([intro('What our clients say'),A('testimonial-slider',{align:'wide',perView:3,className:'is-style-card',fontSize:'medium',items:[quote('They rebuilt our garden wall in a week, and it looks as if it had always been there.','Kim Sample','Homeowner'),quote('Careful work, and a tidy site every evening.','Jo Sample','Architect'),quote('Four winters on, not one stone has moved.','Lee Sample','Farmer')]})],{tint:true}),
 cta('Tell us about your wall','The first visit and the quote are free.','Book a site visit')]],
'price-comparison':['Price comparison',2,[section([intro('Prices','One price for each metre, with no extras afterwards.'),
 A('table',{align:'wide',caption:t('Walling, by the metre'),isCaptionHidden:true,hasRowHeaders:true,hasFooter:true,footerType:'note',note:t('Sample prices, with stone and delivery.'),isStacked:true,borders:'rows',fontSize:'medium',style:{ashlar:{header:'var:preset|color|contrast'}},rows:[
  row([t('Work'),t('Includes'),c('Price',R),'']),
  row([t('Repair'),ul('Loose stones reset','Five-year guarantee'),{content:`<strong>${t('£95')}</strong>`,...R},{content:cellBtn('Ask about a repair'),...R}],M),
  row([`${t('Rebuild')}<br><em>${t('Most chosen')}</em>`,ul('New footings','Your own stone reused','Twenty-year guarantee'),{content:`<strong>${t('£185')}</strong>`,...R},{content:cellBtn('Ask about a rebuild'),...R}],{...M,...F}),
  row([t('New wall'),ul('Survey and drawings','Twenty-year guarantee'),{content:`<strong>${t('£340')}</strong>`,...R},{content:cellBtn('Ask about a new wall'),...R}],M)]})])]],
'feature-comparison':['Feature comparison',3,[section([intro('Compare our services','What each kind of work includes.'),
 A('table',{align:'wide',caption:t('What is included'),isCaptionHidden:true,hasRowHeaders:true,isStacked:true,borders:'rows',fontSize:'medium',columnWidths:['40%','20%','20%','20%'],rows:[
  row([t('Service'),c('Repair',C),c('Rebuild',{...C,...F}),c('New wall',C)]),
  sub('Building'),cmp('Loose stones reset',Y,Y,N),cmp('New footings',N,Y,Y),cmp('Survey and drawings',N,N,Y),
  sub('Afterwards'),cmp('Yearly inspection',N,Y,Y),cmp('Years of guarantee',{content:'5',...C},{content:'20',...C},{content:'20',...C})]}),
 b('group',{align:'wide',layout:{type:'default'}},[btn('Ask for a quote')])])]],
'team':['Team of three',4,[section([intro('Our team','The people who will be on your site.'),team()])]],
'about-page':['About page',5,[
 section([wall('Three masons and one quarry','We began with a borrowed trailer and a gap in a field wall. Today we look after forty miles of walls in the same valley.',{imagePosition:'right'},[p('We still take on only as much as we can build ourselves.')])]),
 section([cols([h('How we work'),p('Every job goes through the same three steps.')],[A('feature-list',{display:'list',level:3,fontSize:'medium',items:[feat('ruler','We measure','We walk the wall with you, and send one fixed price.'),feat('hammer','We build','The same people stay from the first stone to the last.'),feat('calendar-check','We come back','After the first winter we check every joint.')]})])],{tint:true}),
 section([intro('Our team','The people who will be on your site.'),team()]),
 cta('Work with us','Tell us what you have in mind, and we will answer within a day.','Write to us')]],
'opening-hours':['Opening hours',6,[section([cols([h('Opening hours'),p('Drop in at the workshop, or write to arrange another time.'),btn('Write to us',{className:'is-style-secondary'})],[
 A('table',{caption:t('Hours of the workshop'),isCaptionHidden:true,hasRowHeaders:true,hasFooter:true,footerType:'note',note:t('Closed on public holidays.'),borders:'rows',fontSize:'medium',rows:[row([t('Day'),c('Hours',R)]),row([t('Monday to Thursday'),c('8 am – 5 pm',R)]),row([t('Friday'),c('8 am – 3 pm',R)]),row([t('Saturday'),c('9 am – noon',R)]),row([t('Sunday'),c('Closed',R)])]})])])]],
'downloads':['Downloads',7,[section([cols([h('Downloads'),p('Our guides and price lists are free to keep.')],[A('file-uploader',{fontSize:'medium'}),A('callout',{level:3,fontSize:'medium',heading:t('Prefer paper?'),text:t('Write to us, and we will post you a guide, in large print if you like.')}),btn('Ask for a copy',{className:'is-style-secondary'})])])]],
'contact':['Contact with a map',8,[section([intro('Find us','Both places have parking at the gate.'),
 A('map',{align:'wide',fitMarkers:true,height:420,textPosition:'right',fontSize:'medium',markers:[{lat:'54.4287',lng:'-2.9613',title:t('Workshop'),text:t('Open Monday to Saturday')},{lat:'54.4402',lng:'-3.0492',title:t('Quarry'),text:t('Visits by appointment')}]}),
 b('group',{align:'wide',layout:{type:'default'}},[btn('Write to us')])])]],
};
test('gen', async ({editor}) => {
 for (const [name,[title,order,blocks]] of Object.entries(P)) {
  let html=await editor.page.evaluate(j=>{const mk=x=>wp.blocks.createBlock(x.name,x.attributes,x.innerBlocks.map(mk));return wp.blocks.serialize(JSON.parse(j).map(mk));},JSON.stringify(blocks));
  html=html.replace(/«(.*?)»/g,"<?php esc_html_e( '$1', 'ashlar-blocks' ); ?>").replace(/‹(.*?)›/g,"<?php esc_attr_e( '$1', 'ashlar-blocks' ); ?>").replace(/https:\/\/asset\.test\/([^"]+)/g,"<?php echo esc_url( Ashlar\\Blocks\\Assets::url( '$1' ) ); ?>");
  fs.writeFileSync(`patterns/${name}.php`,`<?php\n/**\n * The ${name.replace('-',' ')} pattern. The firm and its people are samples.\n *\n * Title: ${title}\n * Order: ${order}\n * Viewport Width: 1400\n *\n * @package Ashlar\n */\n\ndefined( 'ABSPATH' ) || exit;\n?>\n${html}\n`);
 }
});
