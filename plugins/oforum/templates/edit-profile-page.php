<?php
/**
 * A member edits their own profile.
 *
 * @var array<string, mixed> $args
 */

defined( 'ABSPATH' ) || exit;

$of_profile = $args['profile'];

OF_Template::part( 'top', $args );
?>
<h1 class="of-title"><?php echo esc_html( $args['title'] ); ?></h1>
<form class="of-form" method="post" enctype="multipart/form-data">
	<?php if ( $args['error'] ) : ?>
		<p class="of-error" role="alert"><?php echo esc_textarea( $args['error'] ); ?></p>
	<?php endif; ?>
	<label>
		<?php esc_html_e( 'Name', 'oforum' ); ?>
		<input class="of-input" name="shown_name" value="<?php echo esc_textarea( $of_profile['name'] ); ?>" maxlength="60" dir="auto" required>
	</label>
	<?php if ( $args['takes_pictures'] ) : ?>
		<div class="of-form__picture">
			<?php OF_Template::avatar( $args['member'] ); ?>
			<label><?php esc_html_e( 'Picture', 'oforum' ); ?><input type="file" name="file" accept="image/jpeg,image/png,image/gif,image/webp"></label>
		</div>
	<?php endif; ?>
	<?php if ( $of_profile['picture'] ) : ?>
		<label class="of-form__check"><input type="checkbox" name="remove_picture"><?php esc_html_e( 'Remove my picture', 'oforum' ); ?></label>
	<?php endif; ?>
	<label>
		<?php esc_html_e( 'About you', 'oforum' ); ?>
		<textarea class="of-input" name="bio" rows="4" maxlength="1000" dir="auto"><?php echo esc_textarea( $of_profile['bio'] ); ?></textarea>
	</label>
	<?php foreach ( $of_profile['fields'] as $of_field ) : ?>
		<?php $of_name = 'field_' . md5( $of_field['label'] ); ?>
		<label>
			<?php echo esc_textarea( $of_field['label'] ); ?>
			<?php if ( $of_field['choices'] ) : ?>
				<select class="of-input" name="<?php echo esc_attr( $of_name ); ?>">
					<option value=""></option>
					<?php foreach ( $of_field['choices'] as $of_choice ) : ?>
						<option <?php selected( $of_choice, $of_field['value'] ); ?>><?php echo esc_textarea( $of_choice ); ?></option>
					<?php endforeach; ?>
				</select>
			<?php else : ?>
				<input class="of-input" name="<?php echo esc_attr( $of_name ); ?>"
					value="<?php echo esc_textarea( $of_field['value'] ); ?>" maxlength="200" dir="auto">
			<?php endif; ?>
		</label>
	<?php endforeach; ?>
	<?php foreach ( array( 1, 2, 3 ) as $of_number ) : ?>
		<label>
			<?php
			/* translators: %d: 1, 2 or 3. */
			echo esc_html( sprintf( __( 'Link %d', 'oforum' ), $of_number ) );
			?>
			<input
				class="of-input"
				name="link_<?php echo esc_attr( (string) $of_number ); ?>"
				value="<?php echo esc_textarea( $of_profile['links'][ $of_number - 1 ] ?? '' ); ?>"
				inputmode="url"
				maxlength="200"
				dir="ltr"
			>
		</label>
	<?php endforeach; ?>
	<?php if ( $args['has_signature'] ) : ?>
		<label>
			<?php esc_html_e( 'Signature', 'oforum' ); ?>
			<input class="of-input" name="signature" value="<?php echo esc_textarea( $of_profile['signature'] ); ?>" maxlength="200" dir="auto">
		</label>
	<?php endif; ?>
	<?php if ( ! $args['is_trusted'] ) : ?>
		<small><?php esc_html_e( 'Others see a member’s links and signature once that member has taken part for a while.', 'oforum' ); ?></small>
	<?php endif; ?>
	<label class="of-form__check">
		<input type="checkbox" name="listed" <?php checked( $of_profile['listed'] ); ?>><?php esc_html_e( 'Show me in the member list', 'oforum' ); ?>
	</label>
	<input type="hidden" name="_wpnonce" value="<?php echo esc_attr( $args['nonce'] ); ?>">
	<p class="of-form__links">
		<button class="of-button of-button--primary"><?php esc_html_e( 'Save profile', 'oforum' ); ?></button>
		<a href="<?php echo esc_url( $args['member']['url'] ); ?>"><?php esc_html_e( 'Cancel', 'oforum' ); ?></a>
	</p>
</form>
