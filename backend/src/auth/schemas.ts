import { z } from 'zod';

const singleLine = /^\P{Cc}*$/u;

const usernameSchema = z
  .string()
  .trim()
  .min(1, 'Choose a user name.')
  .max(100)
  .regex(singleLine, 'A user name cannot hold control characters.');

const passwordSchema = z.string().min(8, 'Choose a password of at least 8 characters.').max(1024);

export const loginSchema = z.object({
  username: z.string().trim().max(100),
  password: z.string().max(1024),
});

export const setupSchema = z.object({
  username: usernameSchema,
  password: passwordSchema,
  code: z.string().trim().max(100).optional().describe('The set-up code from the log'),
});

export const credentialsChangeSchema = z.object({
  currentPassword: z.string().max(1024),
  username: usernameSchema,
  password: passwordSchema,
});

export const authStatusSchema = z
  .object({
    setupRequired: z.boolean().describe('No admin exists yet'),
    setupCodeRequired: z.boolean().describe('Set-up from this address needs the code from the log'),
    signedIn: z.boolean(),
    username: z.string().nullable(),
    method: z.enum(['session', 'api-key', 'proxy', 'disabled']).nullable(),
  })
  .meta({ id: 'AuthStatus' });

export type AuthStatus = z.infer<typeof authStatusSchema>;
