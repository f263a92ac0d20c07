import { test } from '../support/test';
import fs from 'fs';
const groups={a:['landing-page'],b:['price-comparison','feature-comparison','opening-hours','downloads'],c:['about-page','contact']};
for (const look of (process.env.LOOKS??'light,dark,classic').split(',')) test('shots '+look, async ({page,site}) => {
 if(look==='classic') await site.useTheme('classic');
 if(look==='dark') site.addPlugin(`add_filter('wp_theme_json_data_user',fn($j)=>$j->update_with(json_decode(file_get_contents(get_theme_file_path('styles/01-evening.json')),true)));`);
 for (const [g,names] of Object.entries(groups)) {
  const content=await site.php(`return implode("\\n",array_map(fn($n)=>WP_Block_Patterns_Registry::get_instance()->get_registered("ashlar/$n")['content'],$args['names']));`,{names});
  const {url}=await site.createPost(content,{post_type:'page'});
  await page.goto(url);
  for (const width of [1400,360]) { await page.setViewportSize({width,height:900}); await page.waitForTimeout(200); await page.screenshot({path:`/tmp/shots/${look}-${g}-${width}.png`,fullPage:true}); }
 }
});
