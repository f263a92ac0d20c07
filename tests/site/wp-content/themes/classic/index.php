<?php
/**
 * The theme's only template.
 *
 * @package Ashlar
 */

?>
<!doctype html>
<html <?php language_attributes(); ?>>
<head>
	<meta charset="utf-8">
	<meta name="viewport" content="width=device-width">
	<?php wp_head(); ?>
</head>
<body <?php body_class(); ?>>
	<main>
		<?php
		while ( have_posts() ) {
			the_post();
			the_title( '<h1>', '</h1>' );
			echo '<div class="entry-content">';
			the_content();
			echo '</div>';
		}
		?>
	</main>
	<?php
	dynamic_sidebar( 'footer' );
	wp_footer();
	?>
</body>
</html>
