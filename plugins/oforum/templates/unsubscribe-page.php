<?php
/**
 * What a mail's unsubscribe link opens. It needs neither a sign-in nor JavaScript.
 *
 * @var array<string, mixed> $args
 */

defined( 'ABSPATH' ) || exit;
?>
<form class="of-empty" method="post">
	<?php OF_Template::icon( $args['done'] && ! $args['error'] ? 'check' : 'bell' ); ?>
	<?php if ( $args['error'] ) : ?>
		<h1 class="of-title"><?php esc_html_e( 'This link did not work', 'oforum' ); ?></h1>
		<p><?php echo esc_html( $args['error'] ); ?></p>
	<?php elseif ( $args['done'] ) : ?>
		<h1 class="of-title"><?php esc_html_e( 'You are unsubscribed', 'oforum' ); ?></h1>
		<p><?php esc_html_e( 'To change your mind, sign in and open Subscriptions on your profile.', 'oforum' ); ?></p>
	<?php else : ?>
		<h1 class="of-title"><?php esc_html_e( 'Unsubscribe?', 'oforum' ); ?></h1>
		<button type="submit" class="of-button of-button--primary"><?php echo esc_html( $args['label'] ); ?></button>
		<button type="submit" class="of-button" name="all" value="1"><?php esc_html_e( 'Stop all forum mail', 'oforum' ); ?></button>
	<?php endif; ?>
	<a href="<?php echo esc_url( $args['forum_url'] ); ?>"><?php esc_html_e( 'Back to the forum', 'oforum' ); ?></a>
</form>
