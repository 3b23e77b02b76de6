<?php
/**
 * What an add-on printed for its page or its profile tab. `content` is null if it failed.
 *
 * @var array<string, mixed> $args
 */

defined( 'ABSPATH' ) || exit;
?>
<?php if ( null === $args['content'] ) : ?>
	<p class="of-error" role="alert"><?php esc_html_e( 'The plugin that adds this page has failed. If that lasts, tell the site’s owner.', 'oforum' ); ?></p>
<?php else : ?>
	<div class="of-add-on"><?php echo $args['content']; // phpcs:ignore WordPress.Security.EscapeOutput -- The add-on's own HTML. ?></div>
<?php endif; ?>
