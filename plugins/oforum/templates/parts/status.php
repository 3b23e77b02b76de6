<?php
/**
 * Says that others cannot see a post.
 *
 * @var array<string, mixed> $args
 */

defined( 'ABSPATH' ) || exit;
?>
<?php if ( 'pending' === $args['post']['status'] ) : ?>
	<span class="of-badge of-badge--waiting"><?php esc_html_e( 'Awaiting approval', 'oforum' ); ?></span>
<?php elseif ( $args['post']['shadow_banned'] ) : ?>
	<span class="of-badge of-badge--waiting"><?php esc_html_e( 'Shadow banned', 'oforum' ); ?></span>
<?php endif; ?>
