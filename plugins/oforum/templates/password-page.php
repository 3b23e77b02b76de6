<?php
/**
 * Asks for the forum page's password, on every forum page. It must name nothing.
 *
 * @var array<string, mixed> $args
 */

defined( 'ABSPATH' ) || exit;

$of_heading = $args['embedded'] ? 'h2' : 'h1';
?>
<form class="of-empty" method="post" action="<?php echo esc_url( $args['action_url'] ); ?>">
	<?php OF_Template::icon( 'lock' ); ?>
	<<?php echo tag_escape( $of_heading ); ?> class="of-title"><?php echo esc_textarea( $args['title'] ); ?></<?php echo tag_escape( $of_heading ); ?>>
	<?php if ( $args['was_wrong'] ) : ?>
		<p class="of-error" role="alert"><?php esc_html_e( 'That password is wrong, or has been changed. Try again.', 'oforum' ); ?></p>
	<?php else : ?>
		<p><?php esc_html_e( 'Enter this forum’s password to continue.', 'oforum' ); ?></p>
	<?php endif; ?>
	<div>
		<input class="of-input" type="password" name="post_password" required autocomplete="off" aria-label="<?php esc_attr_e( 'Password', 'oforum' ); ?>">
	</div>
	<button class="of-button of-button--primary"><?php esc_html_e( 'Open the forum', 'oforum' ); ?></button>
</form>
