<?php
/**
 * Where the scripts put a screen of their own.
 *
 * @var array<string, mixed> $args
 */

defined( 'ABSPATH' ) || exit;
?>
<div data-of-mount="<?php echo esc_attr( $args['name'] ); ?>">
	<noscript><p class="of-empty"><?php esc_html_e( 'This page needs JavaScript.', 'oforum' ); ?></p></noscript>
</div>
