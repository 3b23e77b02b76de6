<?php
/**
 * Asks a moderator before a profile is cleared.
 *
 * @var array<string, mixed> $args
 */

defined( 'ABSPATH' ) || exit;
?>
<form class="of-form of-form--narrow" method="post">
	<h1 class="of-title"><?php esc_html_e( 'Clear this profile?', 'oforum' ); ?></h1>
	<?php if ( $args['error'] ) : ?>
		<p class="of-error" role="alert"><?php echo esc_html( $args['error'] ); ?></p>
	<?php endif; ?>
	<p><?php OF_Template::member( $args['member'] ); ?></p>
	<p><?php esc_html_e( 'Their picture, bio, links, signature and other details are deleted for good. Their posts stay.', 'oforum' ); ?></p>
	<label class="of-form__check"><input type="checkbox" name="reset_name"><?php esc_html_e( 'Replace their name with their username', 'oforum' ); ?></label>
	<input type="hidden" name="_wpnonce" value="<?php echo esc_attr( $args['nonce'] ); ?>">
	<p class="of-form__links">
		<button class="of-button of-button--primary"><?php esc_html_e( 'Clear profile', 'oforum' ); ?></button>
		<a href="<?php echo esc_url( $args['member']['url'] ); ?>"><?php esc_html_e( 'Cancel', 'oforum' ); ?></a>
	</p>
</form>
