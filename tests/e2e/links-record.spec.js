import { newPage, rename } from '../support/links';
import { expect, test } from '../support/test';

test( 'former addresses of posts, terms, users and the site are recorded, and uninstalling removes them', async ( {
	site,
} ) => {
	await site.setOption( 'permalink_structure', '/%author%/%postname%/' );
	await rename( site, await newPage( site ) );
	await site.php(
		`wp_update_term( wp_insert_term( uniqid(), 'post_tag' )['term_id'], 'post_tag', array( 'slug' => uniqid( 'new' ) ) );`
	);
	await site.php(
		`wp_update_user( array( 'ID' => wp_create_user( uniqid(), 'password' ), 'user_nicename' => uniqid() ) );`
	);
	await site.deactivate();
	const [ before, after ] = await site.php(
		`global $wpdb;
		$kept = fn () => array_map( fn ( $place ) => (bool) $wpdb->get_var( "SELECT COUNT(*) FROM $place LIKE '%ashlar_former%'" ),
			array( "$wpdb->postmeta WHERE meta_key", "$wpdb->termmeta WHERE meta_key", "$wpdb->usermeta WHERE meta_key", "$wpdb->options WHERE option_name" ) );
		$before = $kept();
		uninstall_plugin( 'ashlar-blocks/plugin.php' );
		return array( $before, $kept() );`
	);
	expect( [ before, after ] ).toEqual( [
		[ true, true, true, true ],
		[ false, false, false, false ],
	] );
} );
