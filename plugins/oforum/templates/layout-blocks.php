<?php
/**
 * Every forum page in a block theme.
 */

defined( 'ABSPATH' ) || exit;

// Blocks add their styles as they render, so all is rendered before the head.
$of_header = OForum\Pages\Layout::theme_part( 'header' );
$of_main   = OForum\Pages\Layout::content();
$of_footer = OForum\Pages\Layout::theme_part( 'footer' );
?>
<!DOCTYPE html>
<html <?php language_attributes(); ?>>
<head>
	<meta charset="<?php bloginfo( 'charset' ); ?>">
	<?php wp_head(); ?>
</head>
<body <?php body_class(); ?>>
<?php
wp_body_open();
// phpcs:ignore WordPress.Security.EscapeOutput -- Rendered blocks and templates.
echo "<div class=\"wp-site-blocks\">{$of_header}<main id=\"wp--skip-link--target\">{$of_main}</main>{$of_footer}</div>";
wp_footer();
?>
</body>
</html>
