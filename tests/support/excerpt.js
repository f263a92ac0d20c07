// Gives a post's automatic excerpt, and the scripts and styles of ours that making it asked for.
// `before` is PHP that runs first. Without wpautop(), as in a Query Loop on a page, core adds no spaces.
export async function excerptOf( site, content, before = '' ) {
	const { id } = await site.createPost( content );
	return site.php(
		`remove_filter( 'the_content', 'wpautop' );
		add_filter( 'excerpt_length', fn () => 1000 );
		${ before }
		$text = get_the_excerpt( $args['id'] );
		ob_start();
		wp_script_modules()->print_enqueued_script_modules();
		preg_match_all( '/id="(ashlar-[^"]*)"/', ob_get_clean(), $modules );
		$queued = preg_grep( '/ashlar/', array_merge( wp_styles()->queue, wp_scripts()->queue ) );
		return array( 'text' => $text, 'assets' => array_merge( $queued, $modules[1] ) );`,
		{ id }
	);
}
