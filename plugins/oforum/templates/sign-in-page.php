<?php
/**
 * Signing in, registering and resetting a password. The fields have wp-login.php's names and ids. A closed forum shows it too, so it must name nothing.
 *
 * @var array<string, mixed> $args
 */

defined( 'ABSPATH' ) || exit;

$of_step   = $args['step'];
$of_submit = match ( $of_step ) {
	'register' => __( 'Register', 'oforum' ),
	'lost-password' => __( 'Send me a link', 'oforum' ),
	'set-password' => __( 'Save password', 'oforum' ),
	default => __( 'Sign in', 'oforum' ),
};
?>
<div class="of-form of-form--narrow">
	<h1 class="of-title"><?php echo esc_html( $args['title'] ); ?></h1>
	<?php foreach ( $args['notices'] as $of_notice ) : ?>
		<p <?php echo $of_notice['is_error'] ? 'class="of-error" role="alert"' : 'role="status"'; ?>><?php echo esc_html( $of_notice['text'] ); ?></p>
	<?php endforeach; ?>
	<?php if ( $args['has_form'] ) : ?>
		<form class="of-form" method="post" action="<?php echo esc_url( $args['action_url'] ); ?>">
			<?php if ( 'set-password' === $of_step ) : ?>
				<label>
					<?php esc_html_e( 'Username', 'oforum' ); ?>
					<input class="of-input" id="user_login" value="<?php echo esc_attr( $args['reset']['user']->user_login ); ?>"
						autocomplete="username" readonly>
				</label>
				<label>
					<?php esc_html_e( 'New password', 'oforum' ); ?>
					<input class="of-input" type="password" id="pass1" name="pass1" autocomplete="new-password" minlength="8" required>
				</label>
				<label>
					<?php esc_html_e( 'The same again', 'oforum' ); ?>
					<input class="of-input" type="password" id="pass2" name="pass2" autocomplete="new-password" required>
				</label>
				<small><?php esc_html_e( 'Use at least 8 characters. A few unrelated words are hard to guess.', 'oforum' ); ?></small>
				<input type="hidden" name="rp_key" value="<?php echo esc_attr( $args['reset']['key'] ); ?>">
			<?php else : ?>
				<label>
					<?php echo esc_html( 'register' === $of_step ? __( 'Username', 'oforum' ) : __( 'Username or email address', 'oforum' ) ); ?>
					<input
						class="of-input"
						id="user_login"
						name="<?php echo 'sign-in' === $of_step ? 'log' : 'user_login'; ?>"
						value="<?php echo esc_attr( $args['login'] ); ?>"
						maxlength="<?php echo 'register' === $of_step ? 60 : 100; ?>"
						autocomplete="username"
						autocapitalize="off"
						spellcheck="false"
						required
					>
				</label>
				<input type="hidden" name="redirect_to" value="<?php echo esc_attr( $args['redirect_to'] ); ?>">
			<?php endif; ?>
			<?php if ( 'register' === $of_step ) : ?>
				<label>
					<?php esc_html_e( 'Email address', 'oforum' ); ?>
					<input class="of-input" type="email" id="user_email" name="user_email" value="<?php echo esc_attr( $args['email'] ); ?>"
						autocomplete="email" required>
				</label>
				<small><?php esc_html_e( 'Others see your username, but never your address. We mail you a link to choose a password.', 'oforum' ); ?></small>
			<?php elseif ( 'sign-in' === $of_step ) : ?>
				<label>
					<?php esc_html_e( 'Password', 'oforum' ); ?>
					<input class="of-input" type="password" id="user_pass" name="pwd" autocomplete="current-password" required>
				</label>
				<label class="of-form__check">
					<input type="checkbox" name="rememberme" value="forever"><?php esc_html_e( 'Keep me signed in', 'oforum' ); ?>
				</label>
			<?php endif; ?>
			<?php
			// phpcs:ignore WordPress.NamingConventions.PrefixAllGlobals -- WordPress's own action for this form.
			do_action( $args['form_hook'], ...( $args['reset'] ? array( $args['reset']['user'] ) : array() ) );
			?>
			<input type="hidden" name="of_form" value="<?php echo esc_attr( $args['form_url'] ); ?>">
			<button class="of-button of-button--primary" name="wp-submit" value="1"><?php echo esc_html( $of_submit ); ?></button>
		</form>
	<?php endif; ?>
	<p class="of-form__links">
		<?php if ( 'sign-in' !== $of_step ) : ?>
			<a href="<?php echo esc_url( $args['form_url'] ); ?>"><?php esc_html_e( 'Sign in', 'oforum' ); ?></a>
		<?php elseif ( $args['register_url'] ) : ?>
			<a href="<?php echo esc_url( $args['register_url'] ); ?>"><?php esc_html_e( 'Register', 'oforum' ); ?></a>
		<?php else : ?>
			<span><?php esc_html_e( 'Registration is closed', 'oforum' ); ?></span>
		<?php endif; ?>
		<?php if ( in_array( $of_step, array( 'sign-in', 'register' ), true ) ) : ?>
			<a href="<?php echo esc_url( $args['lost_url'] ); ?>"><?php esc_html_e( 'Lost your password?', 'oforum' ); ?></a>
		<?php endif; ?>
		<a href="<?php echo esc_url( $args['return_url'] ); ?>"><?php esc_html_e( 'Back to the forum', 'oforum' ); ?></a>
		<?php the_privacy_policy_link(); ?>
	</p>
</div>
