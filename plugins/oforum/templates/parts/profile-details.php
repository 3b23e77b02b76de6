<?php
/**
 * A member’s activity, fields and links, on their profile.
 *
 * @var array<string, mixed> $args
 */

defined( 'ABSPATH' ) || exit;

$of_profile = $args['profile'];
?>
<div class="of-details">
	<dl>
		<div>
			<dt><?php esc_html_e( 'Accepted answers', 'oforum' ); ?></dt>
			<dd><?php echo esc_html( number_format_i18n( $of_profile['counts']['accepted_answers'] ) ); ?></dd>
		</div>
		<div>
			<dt><?php esc_html_e( 'Reactions received', 'oforum' ); ?></dt>
			<dd><?php echo esc_html( number_format_i18n( $of_profile['counts']['reactions'] ) ); ?></dd>
		</div>
		<?php if ( $of_profile['last_post_at'] ) : ?>
			<div><dt><?php esc_html_e( 'Last post', 'oforum' ); ?></dt><dd><?php OF_Template::time( $of_profile['last_post_at'] ); ?></dd></div>
		<?php endif; ?>
		<?php foreach ( $of_profile['fields'] as $of_field ) : ?>
			<div><dt><?php echo esc_textarea( $of_field['label'] ); ?></dt><dd><bdi><?php echo esc_textarea( $of_field['value'] ); ?></bdi></dd></div>
		<?php endforeach; ?>
	</dl>
	<?php if ( $of_profile['links'] || $args['edit_url'] || $args['clear_url'] ) : ?>
		<p class="of-form__links">
			<?php foreach ( $of_profile['links'] as $of_link ) : ?>
				<a href="<?php echo esc_url( $of_link ); ?>" rel="nofollow ugc noopener" dir="ltr"><?php echo esc_html( url_shorten( $of_link, 50 ) ); ?></a>
			<?php endforeach; ?>
			<?php if ( $args['edit_url'] ) : ?>
				<a class="of-button" href="<?php echo esc_url( $args['edit_url'] ); ?>"><?php esc_html_e( 'Edit profile', 'oforum' ); ?></a>
			<?php elseif ( $args['clear_url'] ) : ?>
				<a class="of-button" href="<?php echo esc_url( $args['clear_url'] ); ?>"><?php esc_html_e( 'Clear profile', 'oforum' ); ?></a>
			<?php endif; ?>
		</p>
	<?php endif; ?>
</div>
